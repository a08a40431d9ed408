using System.Xml;
using Ferite.Runtime.Binders;

namespace Ferite.Library.Xml;

/// <summary>A node of a parsed document: an element, or a text, comment, CDATA section, instruction or attribute.</summary>
[FeriteClass("XML.Element")]
internal sealed class Element : NativeObject
{
    private XmlNode? _node;

    private enum Place
    {
        LastChild,
        LastSibling,
        After,
        Before,
    }

    public XmlNode Node => _node ?? throw Errors.Fail("this XML.Element is not part of a document; get elements from an XML.TreeParser");

    public static Element? Of(XmlNode? node) => node is null ? null : new Element { _node = node };

    public static ArrayValue ArrayOf(Frame frame, List<XmlNode> nodes)
    {
        var array = new ArrayValue(nodes.Count);
        foreach (XmlNode node in nodes)
        {
            frame.Poll();
            array.Add(Of(node)!.ToValue(frame));
        }

        return array;
    }

    /// <summary>The name without its prefix. Text is named "text" and a comment "comment"; a CDATA section has an empty name.</summary>
    [FeriteFunction]
    public string GetElementName() => Nodes.NameOf(Node);

    /// <summary>All the text inside the node, at any depth, with entities decoded.</summary>
    [FeriteFunction]
    public string GetElementData() => Node.InnerText;

    /// <summary>The descendants with a name, in document order. The name may be any XPath step; a bad one raises.</summary>
    [FeriteFunction]
    public ArrayValue GetElementsByTagName(Frame frame, string name) => ArrayOf(frame, XPathQuery.Descendants(Node, name));

    /// <summary>Whether there is any attribute. Namespace declarations do not count.</summary>
    [FeriteFunction]
    public bool HasAttributes() => Nodes.AttributesOf(Node).Any();

    /// <summary>Whether there is an attribute of this name, with or without its prefix.</summary>
    [FeriteFunction]
    public bool HasAttribute(string name) => Nodes.FindAttribute(Node, name) is not null;

    /// <summary>The value of an attribute, or "" if there is none of this name.</summary>
    [FeriteFunction]
    public string GetAttributeByName(string name) => Nodes.FindAttribute(Node, name)?.Value ?? "";

    /// <summary>The values of the attributes, keyed by their names. A prefix is kept only where two names would clash.</summary>
    [FeriteFunction]
    public ArrayValue GetAttributes()
    {
        var attributes = new ArrayValue();
        foreach (XmlAttribute attribute in Nodes.AttributesOf(Node))
            attributes.Set(attribute.Prefix.Length > 0 && Nodes.FindAttribute(Node, attribute.LocalName) == attribute ? attribute.LocalName : attribute.Name, attribute.Value);
        return attributes;
    }

    /// <summary>Whether the node holds any other, text included.</summary>
    [FeriteFunction]
    public bool HasChildren() => Node.HasChildNodes;

    /// <summary>The nodes directly inside this one, text included.</summary>
    [FeriteFunction]
    public ArrayValue GetChildren(Frame frame) => ArrayOf(frame, Nodes.ChildrenOf(Node));

    /// <summary>The first node inside this one, or null.</summary>
    [FeriteFunction]
    public Element? GetFirstChild() => Of(Node.FirstChild);

    /// <summary>The last node inside this one, or null.</summary>
    [FeriteFunction]
    public Element? GetLastChild() => Of(Node.LastChild);

    /// <summary>The node that holds this one, or null. The root's parent is the document, whose name is empty.</summary>
    [FeriteFunction]
    public Element? GetParent() => Of(Node is XmlAttribute attribute ? attribute.OwnerElement : Node.ParentNode);

    /// <summary>The node just before this one, or null.</summary>
    [FeriteFunction]
    public Element? GetPreviousSibling() => Of(Node.PreviousSibling);

    /// <summary>The node just after this one, or null.</summary>
    [FeriteFunction]
    public Element? GetNextSibling() => Of(Node.NextSibling);

    /// <summary>An array holding the URI of the node's namespace, keyed by the prefix if there is one. Empty if it is in no namespace.</summary>
    [FeriteFunction]
    public ArrayValue GetNamespace()
    {
        var result = new ArrayValue();
        if (Node.NamespaceURI.Length > 0)
            result.Add(Node.Prefix.Length > 0 ? Node.Prefix : null, Node.NamespaceURI);
        return result;
    }

    /// <summary>Adds a last child holding some text, and gives it. Null, with <c>err</c> set, if XML does not allow the name or the text.</summary>
    [FeriteFunction]
    public Element? AddChild(Frame frame, string name, string data) => Add(frame, Place.LastChild, name, data);

    /// <summary>Like <c>addChild</c>, after the last of this node's siblings. Null for the root.</summary>
    [FeriteFunction]
    public Element? AddSibling(Frame frame, string name, string data) => Add(frame, Place.LastSibling, name, data);

    /// <summary>Like <c>addChild</c>, just after this node. Null for the root.</summary>
    [FeriteFunction]
    public Element? AddNextSibling(Frame frame, string name, string data) => Add(frame, Place.After, name, data);

    /// <summary>Like <c>addChild</c>, just before this node. Null for the root.</summary>
    [FeriteFunction]
    public Element? AddPreviousSibling(Frame frame, string name, string data) => Add(frame, Place.Before, name, data);

    /// <summary>Adds a comment as the last child. False, with <c>err</c> set, if it holds "--" or ends in "-".</summary>
    [FeriteFunction]
    public bool AddComment(Frame frame, string comment)
    {
        string? problem = (comment + "-").Contains("--", StringComparison.Ordinal) ? "a comment cannot hold \"--\" or end in \"-\"" : Markup.Problem(null, comment);
        return Insert(frame, Place.LastChild, problem, parent => parent.OwnerDocument.CreateComment(comment)) is not null;
    }

    /// <summary>Adds a CDATA section as the last child. False, with <c>err</c> set, if XML cannot hold the text.</summary>
    [FeriteFunction("addCDATASection")]
    public bool AddCDataSection(Frame frame, string text) =>
        Insert(frame, Place.LastChild, Markup.Problem(null, text), parent => parent.OwnerDocument.CreateCDataSection(text)) is not null;

    /// <summary>Adds a processing instruction as the last child. False, with <c>err</c> set, if the name is bad or the value holds "?&gt;".</summary>
    [FeriteFunction("addPI")]
    public bool AddInstruction(Frame frame, string name, string value)
    {
        string? problem = value.Contains("?>", StringComparison.Ordinal) ? "a processing instruction cannot hold \"?>\""
            : name.Equals("xml", StringComparison.OrdinalIgnoreCase) || name.Contains(':') ? $"a processing instruction cannot be named '{name}'"
            : Markup.Problem(name, value);
        return Insert(frame, Place.LastChild, problem, parent => parent.OwnerDocument.CreateProcessingInstruction(name, value)) is not null;
    }

    /// <summary>Renames the element. Raises if XML does not allow the name, or the node is not an element.</summary>
    [FeriteFunction]
    public void SetElementName(string name)
    {
        TreeElement element = ElementFor(name, "");
        element.TakeNameOf(Nodes.NewElement(element, name));
    }

    /// <summary>Replaces all that the node holds with some text, which is never read as markup. Raises if the node cannot hold it.</summary>
    [FeriteFunction]
    public void SetElementData(string value)
    {
        string? problem = Node switch
        {
            XmlDocument => "a document cannot hold text",
            XmlComment when (value + "-").Contains("--", StringComparison.Ordinal) => "a comment cannot hold \"--\" or end in \"-\"",
            XmlProcessingInstruction when value.Contains("?>", StringComparison.Ordinal) => "a processing instruction cannot hold \"?>\"",
            _ => Markup.Problem(null, value),
        };
        if (problem is not null)
            throw Errors.Fail(problem);
        if (Node is XmlElement)
        {
            RemoveChildren();
            Nodes.AppendText(Node, value);
        }
        else
        {
            Node.Value = value;
        }
    }

    /// <summary>Adds or changes an attribute. Raises if XML does not allow the name or the value, or the node is not an element.</summary>
    [FeriteFunction]
    public void SetAttribute(string name, string value) => Nodes.SetAttribute(ElementFor(name, value), name, value);

    /// <summary>Removes an attribute, and tells whether there was one.</summary>
    [FeriteFunction]
    public bool RemoveAttribute(string name) => Nodes.FindAttribute(Node, name) is { } attribute && Node.Attributes!.Remove(attribute) is not null;

    /// <summary>Removes every child, and gives their number.</summary>
    [FeriteFunction]
    public int RemoveChildren() => Nodes.RemoveAll(Nodes.ChildrenOf(Node));

    /// <summary>Removes the children that have a name, and gives their number.</summary>
    [FeriteFunction]
    public int RemoveChildWithName(string name) => Nodes.RemoveAll(Nodes.ChildrenOf(Node).FindAll(child => Nodes.NameOf(child) == name || child.Name == name));

    /// <summary>Takes the node out of its document. This object then stands for the next sibling, if there was one.</summary>
    [FeriteFunction]
    public void RemoveSelf()
    {
        XmlNode removed = Node;
        _node = removed.NextSibling ?? removed;
        Nodes.Remove(removed);
    }

    /// <summary>Removes what <c>getElementsByTagName</c> would find, and gives the number of nodes.</summary>
    [FeriteFunction]
    public int RemoveElementsByTagName(string name) => Nodes.RemoveAll(XPathQuery.Descendants(Node, name));

    /// <summary>Adds a deep copy of an <c>XML.Element</c>, or of a parser's root, as the last child, and gives the copy. Null, with <c>err</c> set, on failure.</summary>
    [FeriteFunction]
    public Element? MergeAsChild(Frame frame, NativeObject? source) => Merge(frame, Place.LastChild, source);

    /// <summary>Like <c>mergeAsChild</c>, after the last of this node's siblings. Null for the root.</summary>
    [FeriteFunction]
    public Element? MergeAsSibling(Frame frame, NativeObject? source) => Merge(frame, Place.LastSibling, source);

    /// <summary>Like <c>mergeAsChild</c>, just after this node. Null for the root.</summary>
    [FeriteFunction]
    public Element? MergeAsNextSibling(Frame frame, NativeObject? source) => Merge(frame, Place.After, source);

    /// <summary>Like <c>mergeAsChild</c>, just before this node. Null for the root.</summary>
    [FeriteFunction]
    public Element? MergeAsPreviousSibling(Frame frame, NativeObject? source) => Merge(frame, Place.Before, source);

    /// <summary>The node as XML. Elements that hold no text are indented.</summary>
    [FeriteFunction("toString")]
    public string ToMarkup() => _node is null ? "" : MarkupWriter.Fragment(_node);

    /// <summary>
    /// Evaluates an XPath 1.0 expression from this node. Gives the nodes found, or an array of one number or string;
    /// a boolean comes as "true" or "false". Raises on a bad expression.
    /// </summary>
    [FeriteFunction]
    public ArrayValue XpathArray(Frame frame, string expression) => XPathQuery.Evaluate(frame, Node, expression);

    /// <summary>The first result of <c>xpathArray</c>, or null.</summary>
    [FeriteFunction]
    public Value XpathNode(Frame frame, string expression) => XPathQuery.First(Dispatch.Call(frame, Value.Of(Self), "xpathArray", expression));

    public override NativeObject CopyPeer() => new Element { _node = _node };

    private TreeElement ElementFor(string name, string text) =>
        Markup.Problem(name, text) is { } problem ? throw Errors.Fail(problem) : Node as TreeElement ?? throw Errors.Fail("this node is not an element");

    private Element? Add(Frame frame, Place place, string name, string data) => Insert(frame, place, Markup.Problem(name, data), parent =>
    {
        XmlElement added = Nodes.DepthOf(parent) < Document.MaxDepth ? Nodes.NewElement(parent, name) : throw Document.TooDeep();
        Nodes.AppendText(added, data);
        return added;
    });

    private Element? Merge(Frame frame, Place place, NativeObject? source)
    {
        XmlNode? node = source is TreeParser parser ? parser.Root : (source as Element)?.Node;
        node = node is XmlDocument document ? document.DocumentElement : node;
        return Insert(frame, place, node is null or XmlAttribute ? "there is no element to merge" : null, parent => Nodes.Copy(node!, parent));
    }

    private Element? Insert(Frame frame, Place place, string? problem, Func<XmlElement, XmlNode> make)
    {
        if (problem is not null || (place == Place.LastChild ? Node : Node.ParentNode) is not XmlElement parent)
        {
            frame.SetError(0, problem ?? "a node can only be added inside an element");
            return null;
        }

        XmlNode added = make(parent);
        return Of(place == Place.After ? parent.InsertAfter(added, Node) : place == Place.Before ? parent.InsertBefore(added, Node) : parent.AppendChild(added));
    }
}
