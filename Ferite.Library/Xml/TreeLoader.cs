using System.Xml;
using System.Xml.Schema;

namespace Ferite.Library.Xml;

/// <summary>Builds a tree from a source.</summary>
internal sealed class TreeLoader(XmlSource source, XmlReader reader, bool keepsBlanks)
{
    private readonly Document _document = new() { XmlResolver = null };

    public static Document Load(XmlSource source, bool keepsBlanks, bool validates)
    {
        XmlReaderSettings settings = XmlSource.Settings();
        settings.ValidationType = validates ? ValidationType.DTD : ValidationType.None;
        try
        {
            using XmlReader reader = source.Open(settings);
            Document document = new TreeLoader(source, reader, keepsBlanks).ReadAll();
            return validates && document.TypeDeclaration is null ? throw source.Rejected("there is no DTD to validate it against") : document;
        }
        catch (Exception failure) when (failure is XmlException or XmlSchemaException or IOException)
        {
            throw source.Rejected(failure.Message);
        }
    }

    private Document ReadAll()
    {
        XmlNode parent = _document;
        string? blank = null;
        while (source.Advance(reader))
        {
            // White space is content, not layout, when it is all that an element holds or stands among text.
            if (blank is not null && (parent.FirstChild is XmlText || (reader.NodeType == XmlNodeType.EndElement && !parent.HasChildNodes)))
                Nodes.AppendText(parent, blank);
            blank = reader.NodeType == XmlNodeType.Whitespace && !keepsBlanks ? reader.Value : null;
            if (blank is null)
                parent = ReadNode(parent);
        }

        return _document;
    }

    /// <summary>Gives the parent of the next node.</summary>
    private XmlNode ReadNode(XmlNode parent)
    {
        switch (reader.NodeType)
        {
            case XmlNodeType.Element:
                XmlNode element = parent.AppendChild(ReadElement())!;
                return reader.IsEmptyElement ? parent : element;
            case XmlNodeType.EndElement:
                return parent.ParentNode!;
            case XmlNodeType.Text or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace when parent != _document:
                Nodes.AppendText(parent, reader.Value);
                break;
            case XmlNodeType.CDATA:
                parent.AppendChild(_document.CreateCDataSection(reader.Value));
                break;
            case XmlNodeType.Comment:
                parent.AppendChild(_document.CreateComment(reader.Value));
                break;
            case XmlNodeType.ProcessingInstruction:
                parent.AppendChild(_document.CreateProcessingInstruction(reader.Name, reader.Value));
                break;
            case XmlNodeType.XmlDeclaration:
                (_document.DeclaredEncoding, _document.Standalone) = (reader["encoding"], reader["standalone"]);
                break;
            case XmlNodeType.DocumentType:
                _document.TypeDeclaration = ReadTypeDeclaration();
                break;
        }

        return parent;
    }

    private XmlElement ReadElement()
    {
        if (reader.Depth >= Document.MaxDepth)
            throw Document.TooDeep();
        XmlElement element = _document.CreateElement(reader.Prefix, reader.LocalName, reader.NamespaceURI);
        while (reader.MoveToNextAttribute())
        {
            ScriptThread.PollCurrent();
            element.Attributes.Append(_document.CreateAttribute(reader.Prefix, reader.LocalName, reader.NamespaceURI)).Value = reader.Value;
        }

        reader.MoveToElement();
        return element;
    }

    private string ReadTypeDeclaration()
    {
        static string Quoted(string? text) => text?.Contains('"') == true ? $"'{text}'" : $"\"{text}\"";

        string identifiers = reader["PUBLIC"] is { } publicId ? $" PUBLIC {Quoted(publicId)} {Quoted(reader["SYSTEM"])}"
            : reader["SYSTEM"] is { } systemId ? $" SYSTEM {Quoted(systemId)}"
            : "";
        return $"<!DOCTYPE {reader.Name}{identifiers}{(reader.Value.Length > 0 ? $" [{reader.Value}]" : "")}>";
    }
}
