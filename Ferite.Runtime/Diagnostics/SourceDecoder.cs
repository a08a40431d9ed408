using System.Text;
using System.Text.Unicode;

namespace Ferite.Runtime.Diagnostics;

/// <summary>Reads a script's bytes as the editor that saved them meant them.</summary>
internal static class SourceDecoder
{
    // No character takes more than four bytes.
    public const int MaxBytes = 4 * SourceText.MaxLength;

    /// <summary>Stops reading a stream, which may have no end, once it is too long to compile.</summary>
    public static string Decode(Stream stream)
    {
        using var bytes = new MemoryStream();
        byte[] buffer = new byte[4096];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            if (bytes.Length + count > MaxBytes)
                return new string(' ', SourceText.MaxLength + 1);
            bytes.Write(buffer, 0, count);
        }

        return Decode(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
    }

    public static string Decode(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => ByteText.Decode(bytes[3..]),
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.GetString(bytes[4..]),
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false).GetString(bytes[4..]),
        [0xFF, 0xFE, ..] => Encoding.Unicode.GetString(bytes[2..]),
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode.GetString(bytes[2..]),

        // A script starts with an ASCII character, so a zero beside it means UTF-16 without a mark.
        [not 0, 0, ..] => Encoding.Unicode.GetString(bytes),
        [0, not 0, ..] => Encoding.BigEndianUnicode.GetString(bytes),
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : DecodeInvalid(bytes),
    };

    /// <summary>Windows-1252 is seldom valid UTF-8 by chance, so text that mostly is valid is UTF-8 with a few stray bytes.</summary>
    private static string DecodeInvalid(ReadOnlySpan<byte> bytes)
    {
        string text = ByteText.Decode(bytes);
        int validOverStray = 0;
        for (int i = 0; i < text.Length; i++)
            validOverStray += char.IsAscii(text[i]) ? 0 : ByteText.IsEscape(text[i]) && (i == 0 || !char.IsHighSurrogate(text[i - 1])) ? -1 : 1;
        return validOverStray > 0 ? text : CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes);
    }
}
