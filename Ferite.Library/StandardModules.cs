namespace Ferite.Library;

/// <summary>The modules of the standard library, by the names that <c>uses</c> takes.</summary>
internal static class StandardModules
{
    public static IEnumerable<string> Names => [.. DataModules.Names, .. SystemModules.Names, .. ExchangeModules.Names, "clr"];

    /// <summary>Each module's types are loaded only when it is asked for.</summary>
    public static ModuleDefinition? Find(string name)
    {
        name = name.ToLowerInvariant();
        return DataModules.Find(name) ?? SystemModules.Find(name) ?? ExchangeModules.Find(name) ?? (name == "clr" ? Clr.ClrModule.Definition : null);
    }
}
