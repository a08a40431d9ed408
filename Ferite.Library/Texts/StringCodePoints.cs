using System.Text;

namespace Ferite.Library.Texts;

/// <summary>The functions that count in code points. A byte that is not valid UTF-8 counts as one.</summary>
internal static class StringCodePoints
{
    private const int MaxBytesPerCharacter = 4;
    private const int MaxCodePoint = 0x10FFFF;

    /// <summary>Whether the string holds a character that takes more than one byte.</summary>
    [FeriteFunction]
    public static bool IsUTF8(string s) => !Ascii.IsValid(s) && CodePoints.Recombine(s).Any(unit => !char.IsAscii(unit) && !ByteText.IsEscape(unit));

    /// <summary>The number of bytes.</summary>
    [FeriteFunction]
    public static long Utf8Size(string s) => Ascii.IsValid(s) ? s.Length : ByteText.Encode(s).Length;

    /// <summary>The number of code points. A byte that is not valid UTF-8 counts as one.</summary>
    [FeriteFunction]
    public static long Utf8Length(string s) => CodePoints.Take(CodePoints.Recombine(s), long.MaxValue).Count;

    /// <summary>The first <c>count</c> code points, or all if there are fewer.</summary>
    [FeriteFunction]
    public static string Utf8Slice(string s, long count)
    {
        s = CodePoints.Recombine(s);
        return s[..CodePoints.Take(s, count).Length];
    }

    /// <summary>Pieces of <c>size</c> code points, and a shorter last one. An empty string, or a size below 1, gives one piece.</summary>
    [FeriteFunction]
    public static ArrayValue Utf8Blocks(string s, long size)
    {
        var pieces = new ArrayValue();
        ReadOnlySpan<char> rest = CodePoints.Recombine(s);
        do
        {
            int length = size < 1 ? rest.Length : CodePoints.Take(rest, size).Length;
            StringSplitting.AddPiece(pieces, rest[..length]);
            rest = rest[length..];
        }
        while (!rest.IsEmpty);
        return pieces;
    }

    /// <summary>The first code point, as a string; empty for an empty string.</summary>
    [FeriteFunction]
    public static string NextCharacter(string s)
    {
        string start = CodePoints.Recombine(s[..Math.Min(s.Length, MaxBytesPerCharacter)]);
        return start[..CodePoints.FirstLength(start)];
    }

    /// <summary>How many bytes the first code point takes; 0 for an empty string. For its length, use <c>nextCharacter().length()</c>.</summary>
    [FeriteFunction]
    public static long NextCharacterLength(string s) => Utf8Size(NextCharacter(s));

    /// <summary>The number of the first code point; the byte itself if it is not valid UTF-8, and 0 for an empty string.</summary>
    [FeriteFunction]
    public static long CharacterCodePoint(string s) => NextCharacter(s) switch
    {
        [var high, var low] => char.ConvertToUtf32(high, low),
        [var unit] => ByteText.IsEscape(unit) ? (byte)unit : (int)unit,
        _ => 0,
    };

    /// <summary>The character with a code point; empty unless that is from 0 to 0x10FFFF.</summary>
    [FeriteFunction]
    public static string CodePointCharacter(long codePoint) => codePoint switch
    {
        < 0 or > MaxCodePoint => "",
        <= char.MaxValue => Strings.OfCharacter((char)codePoint),
        _ => char.ConvertFromUtf32((int)codePoint),
    };
}
