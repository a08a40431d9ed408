namespace Ferite.Library;

/// <summary>The modules that reach the machine.</summary>
internal static class SystemModules
{
    public static string[] Names => ["console"];

    public static ModuleDefinition? Find(string name) => name switch
    {
        "console" => Consoles.ConsoleModule.Definition,
        _ => null,
    };
}
