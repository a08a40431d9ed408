using System.Globalization;
using System.Text;

namespace Ferite.Library.Serialization;

/// <summary>Reads the native format. Each length is checked against the bytes that are really there.</summary>
internal sealed class NativeReader(byte[] data)
{
    private int _position = NativeWriter.HeaderLength;
    private int _objects;

    public static List<Record> Read(string text) => new NativeReader(ByteText.Encode(text)).ReadAll();

    private List<Record> ReadAll()
    {
        CheckHeader();
        var records = new List<Record>();
        int depth = 0;
        do
        {
            ScriptThread.PollCurrent();
            Record record = ReadRecord();
            records.Add(record);
            depth += record.Kind is RecordKind.Array or RecordKind.Object ? 1 : record.Kind == RecordKind.End ? -1 : 0;
        }
        while (depth > 0);

        return depth < 0 ? throw Damaged("an end mark closes nothing") : _position < data.Length ? throw Damaged("more follows the value") : records;
    }

    private void CheckHeader()
    {
        if (data.Length < NativeWriter.HeaderLength)
            throw Errors.Fail("the serialized data is too short to hold a header");
        if (!char.IsAsciiDigit((char)data[0]) || data[NativeWriter.HeaderLength - 1] != '\n'
            || !int.TryParse(data.AsSpan(1..(NativeWriter.HeaderLength - 1)), NumberStyles.None, CultureInfo.InvariantCulture, out int length))
        {
            throw Errors.Fail("the text is not serialized data: it does not start with a version and a length");
        }

        if (data[0] != NativeWriter.Version)
            throw Errors.Fail($"the serialized data is of version {(char)data[0]}, and only version {NativeWriter.Version} can be read");
        if (length != data.Length)
            throw Errors.Fail($"the serialized data is {(length > data.Length ? "cut short" : "too long")}: it has {data.Length} bytes, but its header says {length}");
    }

    private Record ReadRecord()
    {
        long tag = Integer(':');
        if (tag is < (long)NativeTag.Reference or > (long)NativeTag.Boolean)
            throw Damaged($"there is no type {tag}");
        bool isLiteralKey = data.AsSpan(_position) is [(byte)'0', not (byte)':', ..];
        string? name = Counted((NativeTag)tag is NativeTag.Void or NativeTag.Array ? '\n' : ':');
        if (name is "" or "-1" && !isLiteralKey)
            name = null;
        return (NativeTag)tag switch
        {
            NativeTag.End => Until('\n').Length == 0 ? new Record(RecordKind.End) : throw Damaged("an end mark has a value"),
            NativeTag.Array => new Record(RecordKind.Array, name),
            NativeTag.Object => Counted('\n') is { Length: > 0 } className
                ? new Record(RecordKind.Object, name, className, StoredNumbers.Format(++_objects))
                : new Record(RecordKind.Scalar, name, Value.Null),
            NativeTag.Reference => new Record(RecordKind.Reference, name, Id: StoredNumbers.Format(Integer('\n'))),
            NativeTag.Class => new Record(RecordKind.Class, name, Counted('\n')),
            NativeTag.Namespace => new Record(RecordKind.Namespace, name, Counted('\n')),
            NativeTag.Void => new Record(RecordKind.Scalar, name, Value.Void),
            NativeTag.String => new Record(RecordKind.Scalar, name, Counted('\n')),
            NativeTag.Boolean => new Record(RecordKind.Scalar, name, Integer('\n') != 0),
            NativeTag.Real => new Record(RecordKind.Scalar, name, StoredNumbers.ParseReal(Until('\n')) ?? throw Damaged("a real is expected")),
            _ => new Record(RecordKind.Scalar, name, Integer('\n')),
        };
    }

    private long Integer(char terminator) => StoredNumbers.ParseInteger(Until(terminator)) ?? throw Damaged("an integer is expected");

    private string Until(char terminator)
    {
        int length = data.AsSpan(_position).IndexOf((byte)terminator);
        if (length < 0)
            throw Damaged("it ends in the middle of a value");
        string text = Encoding.Latin1.GetString(data, _position, length);
        _position += length + 1;
        return text;
    }

    private string Counted(char terminator)
    {
        long length = Integer(':');
        if (length < 0 || length >= data.Length - _position || data[_position + length] != terminator)
            throw Damaged($"the length {length} does not fit what follows");
        string text = ByteText.Decode(data.AsSpan(_position, (int)length));
        _position += (int)length + 1;
        return text;
    }

    private FeriteException Damaged(string problem) => Record.Damaged($"{problem} (near byte {_position})");
}
