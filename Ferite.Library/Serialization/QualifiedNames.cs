using Ferite.Runtime.Objects;

namespace Ferite.Library.Serialization;

internal static class QualifiedNames
{
    /// <summary>The class or namespace that a name with dots means in the caller's program, or null.</summary>
    public static Container? Find(Frame frame, string fullName)
    {
        Container? found = frame.Program.Root;
        foreach (string part in fullName.Split('.', StringSplitOptions.RemoveEmptyEntries))
            found = found?.Find(frame, part).Ref as Container;
        return found;
    }
}
