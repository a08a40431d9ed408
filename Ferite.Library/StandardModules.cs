namespace Ferite.Library;

/// <summary>The modules of the standard library, by the names that <c>uses</c> takes.</summary>
internal static class StandardModules
{
    /// <summary>Each module's types are loaded only when it is asked for.</summary>
    public static ModuleDefinition? Find(string name) => name.ToLowerInvariant() switch
    {
        "array" => Arrays.ArrayModule.Definition,
        "console" => Consoles.ConsoleModule.Definition,
        "number" => Numbers.NumberModule.Definition,
        "string" => Texts.StringModule.Definition,
        _ => null,
    };
}
