using System.Xml;

namespace Ferite.Library.Xml;

/// <summary>A tree whose prolog is kept as text, so that the DTD is parsed only once.</summary>
internal sealed class Document : XmlDocument
{
    /// <summary>System.Xml recurses over trees without checking the stack, so their depth is bounded.</summary>
    public const int MaxDepth = 1000;

    public string? DeclaredEncoding { get; set; }

    public string? Standalone { get; set; }

    public string? TypeDeclaration { get; set; }

    public override XmlNode? FirstChild => Step(base.FirstChild);

    /// <summary>Counts a move to a node as a step.</summary>
    public static XmlNode? Step(XmlNode? node)
    {
        ScriptThread.PollCurrent();
        return node;
    }

    public static FeriteException TooDeep() => Errors.Fail($"XML elements cannot be nested more than {MaxDepth} deep", 1);

    public override XmlElement CreateElement(string? prefix, string localName, string? namespaceURI) => new TreeElement(prefix, localName, namespaceURI, this);
}
