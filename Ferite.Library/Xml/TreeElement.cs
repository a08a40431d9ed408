using System.Xml;

namespace Ferite.Library.Xml;

/// <summary>An element that can be renamed in place. Moving from or within it counts a step, which lets limits stop a costly XPath query.</summary>
internal sealed class TreeElement(string? prefix, string localName, string? namespaceUri, Document document) : XmlElement(prefix, localName, namespaceUri, document)
{
    private XmlElement? _namesake;

    public override string Name => _namesake?.Name ?? base.Name;

    public override string LocalName => _namesake?.LocalName ?? base.LocalName;

    public override string NamespaceURI => _namesake?.NamespaceURI ?? base.NamespaceURI;

    public override string Prefix => _namesake?.Prefix ?? base.Prefix;

    public override XmlNode? ParentNode => Document.Step(base.ParentNode);

    // A child of any kind asks for this to find out whether it has a next sibling.
    public override XmlNode? FirstChild => Document.Step(base.FirstChild);

    public void TakeNameOf(XmlElement namesake) => _namesake = namesake;
}
