using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Ferite.Runtime.Values;

/// <summary>
/// UTF-8 that loses nothing: a byte that is not valid UTF-8 becomes the lone surrogate U+DC80..U+DCFF, and is
/// written back as that byte.
/// </summary>
internal static class ByteText
{
    public static char EscapeOf(byte value) => (char)(0xDC00 + value);

    public static bool IsEscape(char character) => character is >= '\uDC80' and <= '\uDCFF';

    public static string Decode(ReadOnlySpan<byte> bytes) => Decode(bytes, isFinal: true, out _);

    /// <summary>Unless <paramref name="isFinal"/>, leaves a character that is cut short unconsumed.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes, bool isFinal, out int consumed)
    {
        consumed = bytes.Length;
        if (Utf8.IsValid(bytes))
            return Encoding.UTF8.GetString(bytes);
        char[] characters = new char[bytes.Length];
        int length = 0;
        for (consumed = 0; ; consumed++)
        {
            OperationStatus status = Utf8.ToUtf16(bytes[consumed..], characters.AsSpan(length), out int read, out int written, false, isFinal);
            consumed += read;
            length += written;
            if (status != OperationStatus.InvalidData)
                return new string(characters, 0, length);
            characters[length++] = EscapeOf(bytes[consumed]);
        }
    }

    public static byte[] Encode(ReadOnlySpan<char> text)
    {
        // .NET counts three bytes for a lone surrogate, so its count is enough room.
        byte[] bytes = new byte[Encoding.UTF8.GetByteCount(text)];
        Array.Resize(ref bytes, Encode(text, bytes));
        return bytes;
    }

    private static int Encode(ReadOnlySpan<char> text, Span<byte> bytes)
    {
        int length = 0;
        while (true)
        {
            OperationStatus status = Utf8.FromUtf16(text, bytes[length..], out int read, out int written, replaceInvalidSequences: false);
            length += written;
            if (status != OperationStatus.InvalidData)
                return length;
            if (IsEscape(text[read]))
                bytes[length++] = (byte)text[read];
            else
                length += Rune.ReplacementChar.EncodeToUtf8(bytes[length..]);
            text = text[(read + 1)..];
        }
    }
}
