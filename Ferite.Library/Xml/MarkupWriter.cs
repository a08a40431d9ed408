using System.Text;
using System.Xml;

namespace Ferite.Library.Xml;

/// <summary>Writes nodes in the original's style, which <see cref="XmlWriter"/> cannot be set to.</summary>
internal sealed class MarkupWriter(bool asciiOnly)
{
    private readonly StringBuilder _text = new();

    public static string Document(Document document, bool indents)
    {
        var writer = new MarkupWriter(asciiOnly: document.DeclaredEncoding is null);
        StringBuilder text = writer._text.Append("<?xml version=\"1.0\"");
        if (document.DeclaredEncoding is { } encoding)
            text.Append(" encoding=\"").Append(encoding.Equals("UTF-8", StringComparison.OrdinalIgnoreCase) ? encoding : "UTF-8").Append('"');
        if (document.Standalone is { } standalone)
            text.Append(" standalone=\"").Append(standalone).Append('"');
        text.Append("?>\n");
        foreach (XmlNode child in document)
        {
            if (child is XmlElement && document.TypeDeclaration is { } declaration)
                text.Append(declaration).Append('\n');
            writer.Write(child, indents ? 0 : null);
            text.Append('\n');
        }

        return text.ToString();
    }

    public static string Fragment(XmlNode node)
    {
        if (node is Document document)
            return Document(document, indents: true);
        var writer = new MarkupWriter(asciiOnly: false);
        writer.Write(node, 0);
        return writer._text.ToString();
    }

    private void Write(XmlNode node, int? level)
    {
        ScriptThread.Reserve(_text);
        switch (node)
        {
            case XmlElement element:
                WriteElement(element, level);
                break;
            case XmlAttribute attribute:
                _text.Append(' ').Append(attribute.Name).Append("=\"").Append(Markup.Escape(attribute.Value, inAttribute: true, asciiOnly)).Append('"');
                break;
            case XmlComment comment:
                _text.Append("<!--").Append(comment.Data).Append("-->");
                break;
            case XmlCDataSection section:
                _text.Append(Markup.CData(section.Data));
                break;
            case XmlProcessingInstruction instruction:
                _text.Append("<?").Append(instruction.Target).Append(instruction.Data.Length > 0 ? " " : "").Append(instruction.Data).Append("?>");
                break;
            default:
                _text.Append(Markup.Escape(node.InnerText, inAttribute: false, asciiOnly));
                break;
        }
    }

    private void WriteElement(XmlElement element, int? level)
    {
        StackGuard.Check();
        _text.Append('<').Append(element.Name);
        foreach (XmlAttribute attribute in element.Attributes.Cast<XmlAttribute>().OrderByDescending(Nodes.IsDeclaration))
            Write(attribute, null);
        if (!element.HasChildNodes)
        {
            _text.Append("/>");
            return;
        }

        // White space would change the meaning of an element that holds text.
        if (level is not null && Nodes.ChildrenOf(element).Exists(child => child is XmlText or XmlCDataSection))
            level = null;
        _text.Append('>');
        foreach (XmlNode child in element)
        {
            NewLine(level + 1);
            Write(child, level + 1);
        }

        NewLine(level);
        _text.Append("</").Append(element.Name).Append('>');
    }

    private void NewLine(int? level)
    {
        if (level is not null)
            _text.Append('\n').Append(' ', 2 * level.Value);
    }
}
