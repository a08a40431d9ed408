namespace Ferite.Library;

/// <summary>The modules that exchange data with other programs.</summary>
internal static class ExchangeModules
{
    public static string[] Names => [];

    public static ModuleDefinition? Find(string name) => name switch
    {
        _ => null,
    };
}
