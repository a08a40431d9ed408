using System.Xml;
using Ferite.Library.Xml;

namespace Ferite.Library.Serialization;

/// <summary>Reads the XML format.</summary>
internal sealed class XmlFormatReader(XmlReader reader)
{
    private readonly List<Record> _records = [];

    public static List<Record> Read(string document)
    {
        try
        {
            using XmlSource source = XmlSource.OfText(document);
            XmlReaderSettings settings = XmlSource.Settings();
            settings.DtdProcessing = DtdProcessing.Ignore;
            using XmlReader reader = source.Open(settings);
            return new XmlFormatReader(reader).ReadAll();
        }
        catch (Exception failure) when (failure is XmlException or FormatException)
        {
            throw Record.Damaged(failure.Message);
        }
    }

    private static string FromBase64(string text) => ByteText.Decode(Convert.FromBase64String(text));

    private List<Record> ReadAll()
    {
        while (reader.MoveToContent() != XmlNodeType.None)
        {
            ScriptThread.PollCurrent();
            if (reader.NodeType == XmlNodeType.Element)
            {
                ReadElement();
                continue;
            }

            _records.Add(reader.NodeType == XmlNodeType.EndElement ? new Record(RecordKind.End) : throw Damaged("there is text outside a value"));
            reader.Read();
        }

        return _records;
    }

    private void ReadElement()
    {
        string? name = reader["name64"] is { } encoded ? FromBase64(encoded) : reader["name"] is { Length: > 0 } plain ? plain : null;
        Record record = reader.Name switch
        {
            "array" => new Record(RecordKind.Array, name),
            "object" when reader["type"] == "reference" => new Record(RecordKind.Reference, name, Id: Required("id")),
            "object" when reader["value"] == "null" => new Record(RecordKind.Scalar, name, Value.Null),
            "object" => new Record(RecordKind.Object, name, Required("class"), reader["referenceid"]),
            "class" => new Record(RecordKind.Class, name, Required("location")),
            "namespace" => new Record(RecordKind.Namespace, name, Required("location")),
            "void" or "string" or "number" or "boolean" => new Record(RecordKind.Scalar, name, Value.Void),
            _ => throw Damaged($"<{reader.Name}> is not a kind of value"),
        };
        if (record.Kind is not (RecordKind.Array or RecordKind.Object))
        {
            _records.Add(record with { Value = ReadContent(record.Value) });
            return;
        }

        _records.Add(record);
        if (reader.IsEmptyElement)
            _records.Add(new Record(RecordKind.End));
        reader.Read();
    }

    private Value ReadContent(Value otherwise)
    {
        (string element, bool isEncoded) = (reader.Name, reader["encoding"] == "base64");
        string content = reader.ReadElementContentAsString();
        return element switch
        {
            "string" => isEncoded ? FromBase64(content) : content,
            "number" => StoredNumbers.Parse(content.Trim()) ?? throw Damaged("<number> does not hold a number"),
            "boolean" => bool.TryParse(content, out bool truth) ? truth : throw Damaged("<boolean> holds neither true nor false"),
            _ => otherwise,
        };
    }

    private string Required(string attribute) => reader[attribute] ?? throw Damaged($"<{reader.Name}> lacks the attribute '{attribute}'");

    private FeriteException Damaged(string problem) => Record.Damaged($"{problem} (near line {((IXmlLineInfo)reader).LineNumber})");
}
