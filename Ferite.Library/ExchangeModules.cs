namespace Ferite.Library;

/// <summary>The modules that exchange data with other programs.</summary>
internal static class ExchangeModules
{
    public static string[] Names => ["json", "serialize", "serialize-xml", "xml"];

    public static ModuleDefinition? Find(string name) => name switch
    {
        "json" => Json.JsonModule.Definition,
        "serialize" => Serialization.SerializeModule.Definition,
        "serialize-xml" => Serialization.SerializeXmlModule.Definition,
        "xml" => Xml.XmlModule.Definition,
        _ => null,
    };
}
