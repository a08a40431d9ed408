using Ferite.Library.Streams;

namespace Ferite.Library.Systems;

/// <summary>
/// The program's environment variables, in <c>Sys.env</c>. They start as the process's. Changes are seen by the
/// program and the commands it runs, and never by the host. The sys module brings this one in.
/// </summary>
internal static class EnvModule
{
    public static ModuleDefinition Definition => new("env", [], new Export("Sys.env", typeof(EnvModule))) { YieldsToScripts = true };

    /// <summary>All the variables, keyed by name.</summary>
    [FeriteFunction]
    public static ArrayValue ToArray(Frame frame)
    {
        var variables = new ArrayValue();
        foreach ((string name, string value) in frame.Program.State<ProgramEnvironment>().All())
            variables.Set(name, value);
        return variables;
    }

    /// <summary>The value of a variable, or an empty string if it is not set.</summary>
    [FeriteFunction]
    public static string Read(Frame frame, string name) => frame.Program.State<ProgramEnvironment>().Get(name) ?? "";

    /// <summary>Sets a variable. Raises if the name is empty or holds <c>=</c>, or if either holds a NUL.</summary>
    [FeriteFunction]
    public static void Write(Frame frame, string name, string value)
    {
        if (name.Length == 0 || name.AsSpan().ContainsAny('=', '\0'))
            throw Errors.Fail($"'{name}' cannot be the name of an environment variable", SystemError.InvalidArgument);
        if (value.Contains('\0'))
            throw Errors.Fail($"the value of the environment variable '{name}' cannot hold a NUL character", SystemError.InvalidArgument);
        frame.Program.State<ProgramEnvironment>().Set(name, value);
    }

    /// <summary>Removes a variable, if it is set. Gives true.</summary>
    [FeriteFunction]
    public static bool Del(Frame frame, string name)
    {
        frame.Program.State<ProgramEnvironment>().Set(name, null);
        return true;
    }
}
