using System.Globalization;
using System.Text;

namespace Ferite.Library.Serialization;

/// <summary>Writes the native format, which docs/serialization.md describes.</summary>
internal static class NativeWriter
{
    public const char Version = '3';
    public const int HeaderLength = 11;

    private const int MaxLength = 999_999_999;

    public static string Write(List<Record> records)
    {
        var body = new StringBuilder();
        foreach (Record record in records)
        {
            ScriptThread.PollCurrent();
            (NativeTag tag, string? payload) = Describe(record);

            // A leading zero marks the two keys that would otherwise read as no key.
            string name = record.Name is "" or "-1" ? "0" + Counted(record.Name) : Counted(record.Name ?? "");
            body.Append(CultureInfo.InvariantCulture, $"{(int)tag}:{name}{(payload is null ? "" : ":")}{payload}\n");
            if (body.Length > MaxLength)
                throw TooLong();
        }

        ScriptThread.Reserve(2L * body.Length);
        string text = body.ToString();
        long length = HeaderLength + (long)ByteCount(text);
        return length <= MaxLength ? string.Create(CultureInfo.InvariantCulture, $"{Version}{length:D9}\n{text}") : throw TooLong();
    }

    private static (NativeTag Tag, string? Payload) Describe(Record record) => record.Kind switch
    {
        RecordKind.End => (NativeTag.End, ""),
        RecordKind.Array => (NativeTag.Array, null),
        RecordKind.Object => (NativeTag.Object, Counted(record.Value.AsString)),
        RecordKind.Reference => (NativeTag.Reference, record.Id),
        RecordKind.Class => (NativeTag.Class, Counted(record.Value.AsString)),
        RecordKind.Namespace => (NativeTag.Namespace, Counted(record.Value.AsString)),
        _ => record.Value.Kind switch
        {
            Kinds.Void => (NativeTag.Void, null),
            Kinds.Null => (NativeTag.Object, Counted("")),
            Kinds.String => (NativeTag.String, Counted(record.Value.AsString)),
            Kinds.Boolean => (NativeTag.Boolean, StoredNumbers.Format(record.Value)),
            Kinds.Real => (NativeTag.Real, StoredNumbers.Format(record.Value)),
            _ => (NativeTag.Integer, StoredNumbers.Format(record.Value)),
        },
    };

    private static string Counted(string text) => string.Create(CultureInfo.InvariantCulture, $"{ByteCount(text)}:{text}");

    private static int ByteCount(string text) => Ascii.IsValid(text) ? text.Length : ByteText.Encode(text).Length;

    private static FeriteException TooLong() => Errors.Fail("the value is too large to serialize: the format holds less than 1,000,000,000 bytes");
}
