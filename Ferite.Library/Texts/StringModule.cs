using System.Runtime.CompilerServices;
using System.Text;
using Ferite.Library.Arrays;

namespace Ferite.Library.Texts;

/// <summary>
/// Functions on strings. Each can also be called as a method of its first argument, and none changes it. Lengths and
/// positions count UTF-16 units, except where a function speaks of bytes (those of the string in UTF-8) or of code points.
/// </summary>
/// <example>
/// array fields = " tea,3 ".trim(" ").toArray(",");
/// Console.println("%-5s%03d".sprintf(fields[0].toUpper(), fields[1].toNumber()));    // TEA  003
/// </example>
internal static class StringModule
{
    public static ModuleDefinition Definition => new(
        "string",
        ["array", "regexp"],
        new Export("String", typeof(StringModule)) { IsPure = true },
        new Export("String", typeof(StringSplitting)) { IsPure = true },
        new Export("String", typeof(StringComparing)) { IsPure = true },
        new Export("String", typeof(StringNumbers)) { IsPure = true },
        new Export("String", typeof(StringFormatting)) { IsPure = true },
        new Export("String", typeof(StringBytes)) { IsPure = true },
        new Export("String", typeof(StringCodePoints)) { IsPure = true },
        new Export("String", typeof(CharacterClasses)) { IsPure = true });

    /// <summary>The length in UTF-16 units.</summary>
    [FeriteFunction]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Length([Declared(DeclaredType.String)] Value s) => s.AsSpan.Length;

    /// <summary>The position at which <c>part</c> first occurs, or -1.</summary>
    [FeriteFunction]
    public static long Index([Declared(DeclaredType.String)] Value s, string part) => PacedSearch.IndexOf<char>(s.AsSpan, part);

    /// <summary>The string with every <c>part</c> replaced, from left to right. An empty <c>part</c> matches nothing.</summary>
    [FeriteFunction]
    public static string Replace(string s, string part, string replacement)
    {
        if (part.Length == 0)
            return s;
        if (!PacedSearch.IsCheap(s.Length, Math.Max(part.Length, replacement.Length)))
            return ReplaceInSteps(s, part, replacement);
        if (replacement.Length > part.Length)
            TextBuilding.Reserve(s.Length + (long)s.AsSpan().Count(part.AsSpan()) * (replacement.Length - part.Length));
        return s.Replace(part, replacement, StringComparison.Ordinal);
    }

    /// <summary>The code points in the opposite order.</summary>
    [FeriteFunction]
    public static string Reverse(string s) => Indexing.Reverse(s);

    /// <summary><c>count</c> copies of the string; empty unless <c>count</c> is above 0.</summary>
    [FeriteFunction]
    public static string Repeat(string s, double count) => TextBuilding.Extend("", s, count > 0 ? (long)(s.Length * Math.Ceiling(count)) : 0);

    /// <summary>The string with A to Z in lower case. Other letters stay as they are.</summary>
    [FeriteFunction]
    public static string ToLower(string s) => Ascii.IsValid(s) ? s.ToLowerInvariant() : SwapCase(s, 'A', 'Z');

    /// <summary>The string with a to z in upper case. Other letters stay as they are.</summary>
    [FeriteFunction]
    public static string ToUpper(string s) => Ascii.IsValid(s) ? s.ToUpperInvariant() : SwapCase(s, 'a', 'z');

    /// <summary>The string without any of <c>characters</c> at either end.</summary>
    [FeriteFunction]
    public static string Trim(string s, string characters) => PartOf(s, TrimEnd(TrimStart(s, characters), characters));

    /// <summary>The string without any of <c>characters</c> at its start.</summary>
    [FeriteFunction]
    public static string PreTrim(string s, string characters) => PartOf(s, TrimStart(s, characters));

    /// <summary>The string without any of <c>characters</c> at its end.</summary>
    [FeriteFunction]
    public static string PostTrim(string s, string characters) => PartOf(s, TrimEnd(s, characters));

    /// <summary>Extends the string on the right to <c>length</c> with the first character of <c>fill</c>, or with spaces. It never shortens.</summary>
    [FeriteFunction]
    public static string Pad(string s, long length, string fill = " ")
    {
        if (length <= s.Length)
            return s;
        string unit = fill.Length == 0 ? " " : fill[..CodePoints.FirstLength(fill)];
        int missing = TextBuilding.Reserve(length) - s.Length;
        return TextBuilding.Extend(s, unit, s.Length + missing + missing % unit.Length);
    }

    /// <summary>The same, filling with a byte; with spaces if it is outside 0 to 255.</summary>
    [FeriteFunction]
    public static string Pad(string s, long length, long fillByte) => Pad(s, length, StringBytes.NumberToByte(fillByte));

    private static string ReplaceInSteps(ReadOnlySpan<char> rest, string part, string replacement)
    {
        var text = new StringBuilder();
        for (int count = 0; PacedSearch.IndexOf<char>(rest, part) is >= 0 and int found; count++)
        {
            Pacing.Step(count);
            Pacing.Scan(found + part.Length);
            text.AppendText(rest[..found]);
            text.AppendText(replacement);
            rest = rest[(found + part.Length)..];
        }

        text.AppendText(rest);
        return text.ToString();
    }

    private static string PartOf(string whole, ReadOnlySpan<char> part) => part.Length == whole.Length ? whole : new string(part);

    private static string SwapCase(string s, char first, char last) => string.Create(TextBuilding.Reserve(s.Length), (s, first, last), static (swapped, given) =>
    {
        for (int i = 0; i < swapped.Length; i++)
        {
            Pacing.Step(i);
            swapped[i] = char.IsBetween(given.s[i], given.first, given.last) ? (char)(given.s[i] ^ ('a' - 'A')) : given.s[i];
        }
    });

    private static ReadOnlySpan<char> TrimStart(ReadOnlySpan<char> text, ReadOnlySpan<char> characters)
    {
        for (int count = 0; CodePoints.FirstLength(text) is > 0 and int length && characters.IndexOf(text[..length]) >= 0; count++)
        {
            Pacing.Step(count);
            Pacing.Scan(characters.Length);
            text = text[length..];
        }

        return text;
    }

    private static ReadOnlySpan<char> TrimEnd(ReadOnlySpan<char> text, ReadOnlySpan<char> characters)
    {
        for (int count = 0; CodePoints.LastLength(text) is > 0 and int length && characters.IndexOf(text[^length..]) >= 0; count++)
        {
            Pacing.Step(count);
            Pacing.Scan(characters.Length);
            text = text[..^length];
        }

        return text;
    }
}
