using System.Xml;

namespace Ferite.Library.Xml;

/// <summary>Reading, making and removing the nodes of a tree.</summary>
internal static class Nodes
{
    private const string DeclarationNamespace = "http://www.w3.org/2000/xmlns/";

    public static bool IsDeclaration(XmlAttribute attribute) => attribute.NamespaceURI == DeclarationNamespace;

    public static string NameOf(XmlNode node) => node switch
    {
        XmlText => "text",
        XmlComment => "comment",
        XmlCDataSection or XmlDocument => "",
        _ => node.LocalName,
    };

    public static List<XmlNode> ChildrenOf(XmlNode node) => [.. node.Cast<XmlNode>()];

    public static IEnumerable<XmlAttribute> AttributesOf(XmlNode node) => node.Attributes?.Cast<XmlAttribute>().Where(attribute => !IsDeclaration(attribute)) ?? [];

    /// <summary>Finds an attribute by its name as written, or else by its name without a prefix.</summary>
    public static XmlAttribute? FindAttribute(XmlNode node, string name)
    {
        ScriptThread.PollCurrent();
        return node.Attributes?[name] ?? AttributesOf(node).FirstOrDefault(attribute => attribute.LocalName == name);
    }

    public static void AppendText(XmlNode parent, string text)
    {
        if (parent.LastChild is XmlText last)
            last.AppendData(text);
        else if (text.Length > 0)
            parent.AppendChild(parent.OwnerDocument!.CreateTextNode(text));
    }

    public static void SetAttribute(XmlElement element, string name, string value)
    {
        XmlAttribute attribute = element.Attributes[name]
            ?? element.Attributes.Append(name.Split(':') is [var prefix, var local]
                ? element.OwnerDocument.CreateAttribute(prefix, local, element.GetNamespaceOfPrefix(prefix))
                : element.OwnerDocument.CreateAttribute(name));
        attribute.Value = value;
    }

    /// <summary>A name without a prefix takes the prefix and namespace of <paramref name="scope"/>.</summary>
    public static XmlElement NewElement(XmlElement scope, string name) => name.Split(':') is [var prefix, var local]
        ? scope.OwnerDocument.CreateElement(prefix, local, scope.GetNamespaceOfPrefix(prefix))
        : scope.OwnerDocument.CreateElement(scope.Prefix, name, scope.NamespaceURI);

    /// <summary>A deep copy that is fit to go under <paramref name="parent"/>.</summary>
    public static XmlNode Copy(XmlNode source, XmlElement parent) => Copy(source, parent, DepthOf(parent), []);

    public static int DepthOf(XmlNode node)
    {
        int depth = 0;
        for (XmlNode? level = node; level is XmlElement; level = level.ParentNode)
            depth++;
        return depth;
    }

    public static void Remove(XmlNode node)
    {
        ScriptThread.PollCurrent();
        if (node is XmlAttribute attribute)
            attribute.OwnerElement?.Attributes.Remove(attribute);
        else
            node.ParentNode?.RemoveChild(node);
    }

    public static int RemoveAll(List<XmlNode> nodes)
    {
        nodes.ForEach(Remove);
        return nodes.Count;
    }

    private static XmlNode Copy(XmlNode source, XmlElement parent, int depth, HashSet<string> declared)
    {
        StackGuard.Check();
        XmlDocument document = parent.OwnerDocument;
        if (source is not XmlElement element)
            return document.ImportNode(source, deep: false);
        if (depth >= Document.MaxDepth)
            throw Document.TooDeep();
        XmlElement copy = element.NamespaceURI.Length == 0 ? NewElement(parent, element.Name) : document.CreateElement(element.Prefix, element.LocalName, element.NamespaceURI);
        foreach (XmlAttribute attribute in element.Attributes)
            copy.Attributes.Append((XmlAttribute)Document.Step(document.ImportNode(attribute, deep: true))!);

        // Prefixes that the source's ancestors declared must be declared again.
        declared = [.. declared, .. copy.Attributes.Cast<XmlAttribute>().Where(IsDeclaration).Select(attribute => attribute.Name)];
        foreach (XmlNode user in AttributesOf(element).Prepend<XmlNode>(element).Where(user => user.NamespaceURI.Length > 0 && user.Prefix != "xml"))
        {
            string declaration = user.Prefix.Length == 0 ? "xmlns" : "xmlns:" + user.Prefix;
            if (parent.GetNamespaceOfPrefix(user.Prefix) != user.NamespaceURI && declared.Add(declaration))
                copy.SetAttribute(declaration, user.NamespaceURI);
        }

        foreach (XmlNode child in element)
            copy.AppendChild(Copy(child, parent, depth + 1, declared));
        return copy;
    }
}
