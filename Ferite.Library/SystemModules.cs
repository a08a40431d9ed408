namespace Ferite.Library;

/// <summary>The modules that reach the machine.</summary>
internal static class SystemModules
{
    public static string[] Names => ["console", "date", "env", "filesystem", "getoptlong", "posix", "std", "stream", "sys", "thread"];

    public static ModuleDefinition? Find(string name) => name switch
    {
        "console" => Consoles.ConsoleModule.Definition,
        "date" => Dates.DateModule.Definition,
        "env" => Systems.EnvModule.Definition,
        "filesystem" => Files.FileSystemModule.Definition,
        "getoptlong" => Options.OptionParser.Definition,
        "posix" => Posix.PosixModule.Definition,
        "std" => new ModuleDefinition("std", ["sys"]) { YieldsToScripts = true },
        "stream" => Streams.StreamModule.Definition,
        "sys" => Systems.SysModule.Definition,
        "thread" => Threads.ThreadModule.Definition,
        _ => null,
    };
}
