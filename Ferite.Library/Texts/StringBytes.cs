using System.Text;
using Ferite.Library.Arrays;

namespace Ferite.Library.Texts;

/// <summary>The functions that work on a string's bytes in UTF-8.</summary>
internal static class StringBytes
{
    /// <summary>The characters that <c>urlEncode</c> leaves alone.</summary>
    [FeriteVariable("URL_unreservedCharacters")]
    public const string UrlUnreserved = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-_.~";

    /// <summary>The hexadecimal digits, with the letters in both cases.</summary>
    [FeriteVariable("URL_hexCharacters")]
    public const string HexDigits = "0123456789ABCDEFabcdef";

    private const string EscapedCharacters = "\a\b\f\n\r\t\v\\?'\"";
    private const string EscapeLetters = "abfnrtv\\?'\"";

    /// <summary>The first byte, from 0 to 255; -1 for an empty string.</summary>
    [FeriteFunction]
    public static long ByteToNumber(string s) => s.Length == 0 ? -1 : char.IsAscii(s[0]) ? s[0] : ByteText.Encode(s.AsSpan(0, CodePoints.FirstLength(s)))[0];

    /// <summary>A string of one byte; empty unless <c>n</c> is from 0 to 255.</summary>
    [FeriteFunction]
    public static string NumberToByte(long n) => n is < 0 or > byte.MaxValue ? "" : Strings.OfCharacter(n < 0x80 ? (char)n : ByteText.EscapeOf((byte)n));

    /// <summary>The same as <c>byteToNumber</c>.</summary>
    [FeriteFunction]
    public static long CharToNum(string s) => ByteToNumber(s);

    /// <summary>The same as <c>numberToByte</c>.</summary>
    [FeriteFunction]
    public static string NumToChar(long n) => NumberToByte(n);

    /// <summary>Two hexadecimal digits, in lower case, for each byte.</summary>
    [FeriteFunction]
    public static string ToHex(string s) => Convert.ToHexStringLower(Encode(s, charactersPerByte: 2));

    /// <summary>The bytes in Base64, on one line.</summary>
    [FeriteFunction]
    public static string Base64encode(string s) => Convert.ToBase64String(Encode(s, charactersPerByte: 4 / 3.0));

    /// <summary>The bytes that Base64 text stands for. Blanks, line breaks and missing padding are allowed; other faults raise.</summary>
    [FeriteFunction]
    public static string Base64decode(string s)
    {
        ScriptThread.Reserve(3L * s.Length);
        string digits = s.Replace(" ", "", StringComparison.Ordinal).Replace("\t", "", StringComparison.Ordinal).Replace("\r", "", StringComparison.Ordinal).Replace("\n", "", StringComparison.Ordinal).TrimEnd('=');
        byte[] bytes = new byte[digits.Length];
        return Convert.TryFromBase64String(digits.PadRight((digits.Length + 3) / 4 * 4, '='), bytes, out int length)
            ? ByteText.Decode(bytes.AsSpan(0, length))
            : throw Errors.Fail("the string is not valid Base64");
    }

    /// <summary>
    /// The string as it would be written in C: a backslash goes before quotes, question marks and backslashes, and
    /// bytes that are not printable ASCII become <c>\n</c> and the like, or <c>\xNN</c>.
    /// </summary>
    [FeriteFunction]
    public static string Escape(string s) => Rewrite(s, static value =>
        EscapedCharacters.IndexOf((char)value) is >= 0 and int known ? $"\\{EscapeLetters[known]}"
        : value is < 0x20 or > 0x7E ? $"\\x{value:x2}"
        : Strings.OfCharacter((char)value));

    /// <summary>Undoes <c>escape</c>, and also reads octal escapes. Before any other character a backslash is dropped.</summary>
    [FeriteFunction]
    public static string Unescape(string s)
    {
        byte[] bytes = ByteText.Encode(s);
        int length = 0;
        for (int next = 0; next < bytes.Length; length++)
        {
            Pacing.Step(length);
            byte value = bytes[next++];
            bytes[length] = value == '\\' && next < bytes.Length ? ReadEscape(bytes, ref next) : value;
        }

        return ByteText.Decode(bytes.AsSpan(0, length));
    }

    /// <summary>The string with each byte but ASCII letters, digits and <c>-_.~</c> written as <c>%NN</c>.</summary>
    [FeriteFunction]
    public static string UrlEncode(string s) => Rewrite(s, static value => UrlUnreserved.Contains((char)value) ? Strings.OfCharacter((char)value) : UrlByteEncode(value));

    /// <summary>The low byte of a number as <c>%NN</c>.</summary>
    [FeriteFunction("_urlByteEncode")]
    public static string UrlByteEncode(long n) => $"%{(byte)n:X2}";

    private static byte[] Encode(string s, double charactersPerByte)
    {
        byte[] bytes = ByteText.Encode(s);
        TextBuilding.Reserve((long)(bytes.Length * charactersPerByte));
        return bytes;
    }

    private static string Rewrite(string s, Func<byte, string> textOf)
    {
        byte[] bytes = ByteText.Encode(s);
        var text = new StringBuilder(bytes.Length);
        for (int i = 0; i < bytes.Length; i++)
        {
            Pacing.Step(i);
            text.AppendText(textOf(bytes[i]));
        }

        return text.ToString();
    }

    private static byte ReadEscape(byte[] bytes, ref int next)
    {
        if (IsDigit(bytes, next, 8))
            return ReadDigits(bytes, ref next, radix: 8, maxDigits: 3);
        byte letter = bytes[next++];
        if (letter == 'x' && IsDigit(bytes, next, 16))
            return ReadDigits(bytes, ref next, radix: 16, maxDigits: 2);
        return EscapeLetters.IndexOf((char)letter) is >= 0 and int known ? (byte)EscapedCharacters[known] : letter;
    }

    private static byte ReadDigits(byte[] bytes, ref int next, int radix, int maxDigits)
    {
        int value = 0;
        for (int end = next + maxDigits; next < end && IsDigit(bytes, next, radix); next++)
            value = value * radix + NumberScanner.DigitValue((char)bytes[next]);
        return value > byte.MaxValue ? (byte)0 : (byte)value;
    }

    private static bool IsDigit(byte[] bytes, int position, int radix) => position < bytes.Length && NumberScanner.DigitValue((char)bytes[position]) < radix;
}
