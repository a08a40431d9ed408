using System.Reflection;

namespace Ferite.Library;

internal static class ProcessOwnership
{
    extension(Engine engine)
    {
        /// <summary>Whether the process is the <c>ferite</c> command, and so exists only to run the script.</summary>
        public bool OwnsProcess => engine is not null && Assembly.GetEntryAssembly()?.GetName().Name == "ferite";
    }
}
