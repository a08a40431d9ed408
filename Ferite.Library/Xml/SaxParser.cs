using System.Xml;
using Ferite.Runtime.Binders;

namespace Ferite.Library.Xml;

/// <summary>
/// Reads a document of any size without keeping it. Extend the class with any of these methods, which are called in
/// document order: <c>startDocument()</c>, <c>endDocument()</c>, <c>startElement(string name, array attributes)</c>,
/// <c>endElement(string name)</c>, <c>characters(string text)</c>, <c>cdata(string text)</c>,
/// <c>comment(string text)</c>, <c>processingInstruction(string target, string data)</c>, and for a DOCTYPE
/// <c>internalSubset</c> and <c>externalSubset</c>, each <c>(string name, string publicId, string systemId)</c>.
/// </summary>
[FeriteClass("XML.SAXParser")]
internal sealed class SaxParser : NativeObject
{
    /// <summary>Reads a file, and gives true. Raises if it cannot be read, or on reaching a place where it is not well formed.</summary>
    [FeriteFunction]
    public bool ParseFile(Frame frame, string filename) => Parse(frame, XmlSource.OfFile(frame, filename));

    /// <summary>Reads a whole document from a string, and gives true. Raises on reaching a place where it is not well formed.</summary>
    [FeriteFunction]
    public bool ParseChunk(Frame frame, string chunk) => Parse(frame, XmlSource.OfText(chunk));

    private bool Parse(Frame frame, XmlSource source)
    {
        using (source)
        {
            try
            {
                using XmlReader reader = source.OpenWithoutNamespaces();
                Tell(frame, "startDocument");
                while (source.Advance(reader))
                    Report(frame, reader);
                Tell(frame, "endDocument");
                return true;
            }
            catch (Exception failure) when (failure is XmlException or IOException)
            {
                throw source.Rejected(failure.Message);
            }
        }
    }

    private void Report(Frame frame, XmlReader reader)
    {
        switch (reader.NodeType)
        {
            case XmlNodeType.Element:
                var attributes = new ArrayValue();
                while (reader.MoveToNextAttribute())
                    attributes.Set(reader.Name, reader.Value);
                reader.MoveToElement();
                Tell(frame, "startElement", reader.Name, attributes);
                if (reader.IsEmptyElement)
                    Tell(frame, "endElement", reader.Name);
                break;
            case XmlNodeType.EndElement:
                Tell(frame, "endElement", reader.Name);
                break;
            case XmlNodeType.Text or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace when reader.Depth > 0:
                Tell(frame, "characters", reader.Value);
                break;
            case XmlNodeType.CDATA:
                Tell(frame, "cdata", reader.Value);
                break;
            case XmlNodeType.Comment:
                // The original misspells the name, and scripts written for it do too.
                if (!Tell(frame, "comment", reader.Value))
                    Tell(frame, "command", reader.Value);
                break;
            case XmlNodeType.ProcessingInstruction:
                Tell(frame, "processingInstruction", reader.Name, reader.Value);
                break;
            case XmlNodeType.DocumentType:
                Tell(frame, "internalSubset", reader.Name, reader["PUBLIC"] ?? "", reader["SYSTEM"] ?? "");
                Tell(frame, "externalSubset", reader.Name, reader["PUBLIC"] ?? "", reader["SYSTEM"] ?? "");
                break;
        }
    }

    private bool Tell(Frame frame, string method, params ReadOnlySpan<Value> arguments) => Dispatch.TryCall(frame, Self, method, arguments, out _);
}
