namespace Ferite.Library.Xml;

/// <summary>
/// Reads, searches, changes and writes XML, as a tree or as a series of events. A document can never make the parser
/// open a file or an address: external DTDs and external entities are not read. In a sandbox, the functions that
/// take a file name raise.
/// </summary>
/// <example>
/// object parser = new XML.TreeParser();
/// parser.parseFile("books.xml");
/// Console.println(parser.xpathNode("//book[1]/title").getElementData());
/// </example>
internal static class XmlModule
{
    public static ModuleDefinition Definition => new(
        "xml",
        [],
        new Export("XML.Element", typeof(Element)) { IsPure = true },
        new Export("XML.SAXParser", typeof(SaxParser)) { IsPure = true },
        new Export("XML.TreeParser", typeof(TreeParser)) { IsPure = true });
}
