namespace Ferite.Library.Clr;

/// <summary>Loading assemblies.</summary>
internal static class AssemblyFunctions
{
    /// <summary>Loads an assembly by its name or its file's path, so that its types can be named. Raises if it cannot.</summary>
    [FeriteFunction]
    public static void Load(Frame frame, string assembly) => frame.Program.ClrNames.Load(assembly, frame.Program.WorkingDirectory);
}
