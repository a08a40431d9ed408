using System.Text;
using System.Text.Json;

namespace Ferite.Library.Json;

internal static class JsonParser
{
    public const int MaxDepth = 1000;

    public static Value Parse(string text)
    {
        byte[] bytes = ByteText.Encode(text.AsSpan(text.StartsWith('\uFEFF') ? 1 : 0));
        var reader = new Utf8JsonReader(bytes, new JsonReaderOptions { MaxDepth = MaxDepth });
        try
        {
            reader.Read();
            Value value = ReadValue(ref reader);

            // This throws if anything but white space is left.
            reader.Read();
            return value;
        }
        catch (JsonException failure)
        {
            throw Invalid(bytes, StartOfLine(bytes, failure.LineNumber ?? 0) + (failure.BytePositionInLine ?? 0), Reason(failure, bytes));
        }
        catch (InvalidOperationException)
        {
            throw Invalid(bytes, reader.TokenStartIndex, "the string is not valid Unicode");
        }
        catch (OverflowException)
        {
            throw Invalid(bytes, reader.TokenStartIndex, "the number is too large");
        }
    }

    private static Value ReadValue(ref Utf8JsonReader reader)
    {
        ScriptThread.PollCurrent();
        return reader.TokenType switch
        {
            JsonTokenType.StartArray => ReadArray(ref reader),
            JsonTokenType.StartObject => ReadObject(ref reader),
            JsonTokenType.String => reader.GetString(),
            JsonTokenType.Number when reader.TryGetInt64(out long integer) => integer,
            JsonTokenType.Number => reader.TryGetDouble(out double real) && double.IsFinite(real) ? (Value)real : throw new OverflowException(),
            JsonTokenType.Null => Value.Null,
            _ => reader.GetBoolean(),
        };
    }

    private static ArrayValue ReadArray(ref Utf8JsonReader reader)
    {
        StackGuard.Check();
        var array = new ArrayValue();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            array.Add(ReadValue(ref reader));
        return array;
    }

    private static ArrayValue ReadObject(ref Utf8JsonReader reader)
    {
        StackGuard.Check();
        var array = new ArrayValue();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            string key = reader.GetString()!;
            reader.Read();
            array.Set(key, ReadValue(ref reader));
        }

        if (array.Count == 0)
        {
            // An empty array that has had a key is written back as {} rather than [].
            array.Add("", Value.Null);
            array.Remove("");
        }

        return array;
    }

    /// <summary>The library's message, without its own count of lines and its advice to C# programmers.</summary>
    private static string Reason(JsonException failure, byte[] bytes)
    {
        if (bytes.AsSpan().Trim(" \t\r\n"u8).IsEmpty)
            return "there is no value";
        string reason = failure.Message.Split(" LineNumber:")[0];
        return reason.Contains("trailing comma", StringComparison.Ordinal) ? "a comma has no value after it"
            : reason.Contains("depth to be zero", StringComparison.Ordinal) ? "an array or object is not closed"
            : reason.TrimEnd('.');
    }

    private static int StartOfLine(byte[] bytes, long line)
    {
        int start = 0;
        for (; line > 0; line--)
            start += bytes.AsSpan(start).IndexOf((byte)'\n') + 1;
        return start;
    }

    private static FeriteException Invalid(byte[] bytes, long offset, string reason)
    {
        ReadOnlySpan<byte> before = bytes.AsSpan(0, (int)Math.Min(offset, bytes.Length));
        int column = Encoding.UTF8.GetCharCount(before[(before.LastIndexOf((byte)'\n') + 1)..]) + 1;
        return Errors.Fail($"invalid JSON at line {before.Count((byte)'\n') + 1}, column {column}: {reason}");
    }
}
