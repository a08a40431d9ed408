using System.Xml;
using Ferite.Runtime.Binders;

namespace Ferite.Library.Xml;

/// <summary>Holds a whole document as a tree of <c>XML.Element</c> objects, nested up to 1,000 deep.</summary>
[FeriteClass("XML.TreeParser")]
internal sealed class TreeParser : NativeObject
{
    private Document? _document;
    private bool _keepsBlanks = true;
    private bool _validates;

    public XmlElement? Root => _document?.DocumentElement;

    /// <summary>Parses a file in place of any earlier document, and gives true. Raises if it cannot be read or is not well formed.</summary>
    [FeriteFunction]
    public bool ParseFile(Frame frame, string filename) => Parse(XmlSource.OfFile(frame, filename));

    /// <summary>Parses a string in place of any earlier document, and gives true. Raises, with the line and position, if it is not well formed.</summary>
    [FeriteFunction]
    public bool ParseChunk(string chunk) => Parse(XmlSource.OfText(chunk));

    /// <summary>Evaluates XPath from the root element, as <c>XML.Element.xpathArray</c> does. Empty if there is no document.</summary>
    [FeriteFunction]
    public ArrayValue XpathArray(Frame frame, string expression) => Root is { } root ? XPathQuery.Evaluate(frame, root, expression) : new ArrayValue();

    /// <summary>The first result of <c>xpathArray</c>, or null.</summary>
    [FeriteFunction]
    public Value XpathNode(Frame frame, string expression) => XPathQuery.First(Dispatch.Call(frame, Value.Of(Self), "xpathArray", expression));

    /// <summary>The document as XML with no white space added, or "" if there is none.</summary>
    [FeriteFunction("toString")]
    public string ToMarkup() => _document is null ? "" : MarkupWriter.Document(_document, indents: false);

    /// <summary>Writes the document in UTF-8, indenting elements that hold no text. False, with <c>err</c> set, on failure.</summary>
    [FeriteFunction]
    public bool SaveToFile(Frame frame, string filename)
    {
        string? failure = _document is null ? "no document has been parsed" : XmlFiles.Write(frame, filename, MarkupWriter.Document(_document, indents: true));
        if (failure is not null)
            frame.SetError(1, $"cannot write '{filename}': {failure}");
        return failure is null;
    }

    /// <summary>The root element, or null if there is no document.</summary>
    [FeriteFunction]
    public Element? GetDocumentElement() => Element.Of(Root);

    /// <summary>Sets whether later parses raise unless the document obeys the DTD written inside it. Off at first.</summary>
    [FeriteFunction]
    public void Validation(bool validates) => _validates = validates;

    /// <summary>Sets whether later parses keep the white space between elements as text nodes. On at first.</summary>
    [FeriteFunction]
    public void KeepBlanks(bool keeps) => _keepsBlanks = keeps;

    private bool Parse(XmlSource source)
    {
        using (source)
        {
            _document = null;
            _document = TreeLoader.Load(source, _keepsBlanks, _validates);
            return true;
        }
    }
}
