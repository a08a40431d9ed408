using System.Text.Unicode;
using System.Xml;

namespace Ferite.Library.Xml;

/// <summary>A document to parse: characters, or bytes whose encoding the document declares.</summary>
internal sealed class XmlSource(string description, TextReader? characters, Stream? bytes) : IDisposable
{
    private const long MaxCharactersFromEntities = 10_000_000;

    public static XmlSource OfText(string text)
    {
        // Text read from a file that is not UTF-8 still holds its bytes, which the declared encoding can decode.
        return text.AsSpan().ContainsAnyInRange('\uDC80', '\uDCFF') && ByteText.Encode(text) is var encoded && !Utf8.IsValid(encoded)
            ? new XmlSource("the text", null, new MemoryStream(encoded))
            : new XmlSource("the text", new StringReader(text.TrimStart('\uFEFF')), null);
    }

    public static XmlSource OfFile(Frame frame, string path)
    {
        try
        {
            return new XmlSource($"'{path}'", null, File.OpenRead(Path.Combine(frame.Program.WorkingDirectory, path)));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Errors.Fail($"cannot read '{path}': {failure.Message}", 1);
        }
    }

    public static XmlReaderSettings Settings() =>
        new() { DtdProcessing = DtdProcessing.Parse, XmlResolver = null, MaxCharactersFromEntities = MaxCharactersFromEntities };

    public XmlReader Open(XmlReaderSettings settings) => characters is null ? XmlReader.Create(bytes!, settings) : XmlReader.Create(characters, settings);

    /// <summary>A reader to which a colon is just part of a name. It has the same limit on entities, built in.</summary>
    public XmlReader OpenWithoutNamespaces()
    {
        XmlTextReader reader = characters is null ? new XmlTextReader(bytes!) : new XmlTextReader(characters);
        reader.XmlResolver = null;
        reader.Namespaces = false;
        reader.Normalization = true;
        reader.EntityHandling = EntityHandling.ExpandEntities;
        return reader;
    }

    public FeriteException Rejected(string reason) => Errors.Fail($"cannot parse {description} as XML: {reason}", 1);

    public void Dispose() => bytes?.Dispose();
}
