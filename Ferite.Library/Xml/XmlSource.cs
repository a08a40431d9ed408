using System.Text.Unicode;
using System.Xml;

namespace Ferite.Library.Xml;

/// <summary>A document to parse: characters, or bytes whose encoding the document declares.</summary>
internal sealed class XmlSource(string description, TextReader? characters, Stream? bytes) : IDisposable
{
    private const long MaxCharactersFromEntities = 10_000_000;

    private readonly InputGuard _guard = new();

    public static XmlSource OfText(string text)
    {
        // Text read from a file that is not UTF-8 still holds its bytes, which the declared encoding can decode.
        return text.AsSpan().ContainsAnyInRange('\uDC80', '\uDCFF') && ByteText.Encode(text) is var encoded && !Utf8.IsValid(encoded)
            ? new XmlSource("the text", null, new MemoryStream(encoded))
            : new XmlSource("the text", new StringReader(text.TrimStart('\uFEFF')), null);
    }

    public static XmlSource OfFile(Frame frame, string path) => new($"'{path}'", null, XmlFiles.OpenToRead(frame, path));

    public static XmlReaderSettings Settings() =>
        new() { DtdProcessing = DtdProcessing.Parse, XmlResolver = null, NameTable = InputGuard.NewNames(), MaxCharactersFromEntities = MaxCharactersFromEntities };

    public XmlReader Open(XmlReaderSettings settings) =>
        characters is null ? XmlReader.Create(_guard.Watch(bytes!), settings) : XmlReader.Create(_guard.Watch(characters), settings);

    /// <summary>Moves this source's reader to its next node.</summary>
    public bool Advance(XmlReader reader) => _guard.Advance(reader);

    /// <summary>A reader to which a colon is just part of a name. It has the same limit on entities, built in.</summary>
    public XmlReader OpenWithoutNamespaces()
    {
        XmlTextReader reader = characters is null ? new XmlTextReader(_guard.Watch(bytes!), InputGuard.NewNames()) : new XmlTextReader(_guard.Watch(characters), InputGuard.NewNames());
        reader.XmlResolver = null;
        reader.Namespaces = false;
        reader.Normalization = true;
        reader.EntityHandling = EntityHandling.ExpandEntities;
        return reader;
    }

    public FeriteException Rejected(string reason) => Errors.Fail($"cannot parse {description} as XML: {reason}", 1);

    public void Dispose() => bytes?.Dispose();
}
