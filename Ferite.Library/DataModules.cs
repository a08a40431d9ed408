namespace Ferite.Library;

/// <summary>The modules that compute with values.</summary>
internal static class DataModules
{
    public static string[] Names => ["array", "number", "string"];

    public static ModuleDefinition? Find(string name) => name switch
    {
        "array" => Arrays.ArrayModule.Definition,
        "number" => Numbers.NumberModule.Definition,
        "string" => Texts.StringModule.Definition,
        _ => null,
    };
}
