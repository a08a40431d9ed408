namespace Ferite.Library;

/// <summary>The modules that reach the machine.</summary>
internal static class SystemModules
{
    public static string[] Names => ["console", "stream"];

    public static ModuleDefinition? Find(string name) => name switch
    {
        "console" => Consoles.ConsoleModule.Definition,
        "stream" => Streams.StreamModule.Definition,
        _ => null,
    };
}
