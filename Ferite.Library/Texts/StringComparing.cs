using Ferite.Library.Arrays;

namespace Ferite.Library.Texts;

/// <summary>The functions that compare strings. Where they ignore case, it is that of A to Z.</summary>
internal static class StringComparing
{
    /// <summary>Whether two strings are equal.</summary>
    [FeriteFunction]
    public static bool CompareCase(string a, string b) => a == b;

    /// <summary>Whether two strings are equal, ignoring the case of A to Z.</summary>
    [FeriteFunction]
    public static bool CompareNoCase(string a, string b) => a.Length == b.Length && Difference(a, b) == 0;

    /// <summary>Whether two strings are equal once each is cut to at most <c>length</c>.</summary>
    [FeriteFunction]
    public static bool NCompareCase(string a, string b, long length) => Prefix(a, length).SequenceEqual(Prefix(b, length));

    /// <summary>Like <c>nCompareCase</c>, ignoring the case of A to Z.</summary>
    [FeriteFunction]
    public static bool NCompareNoCase(string a, string b, long length) => Difference(Prefix(a, length), Prefix(b, length)) == 0;

    /// <summary>A negative number, 0 or a positive number as <c>a</c> sorts before, with or after <c>b</c>, ignoring the case of A to Z.</summary>
    [FeriteFunction]
    public static long Compare(string a, string b) => Difference(a, b);

    /// <summary>-1, 0 or 1 as <c>a</c> sorts before, with or after <c>b</c>, ordinally.</summary>
    [FeriteFunction]
    public static long OrderedCompare(string a, string b) => Math.Sign(string.CompareOrdinal(a, b));

    /// <summary>Whether the string equals one of the other arguments.</summary>
    [FeriteFunction]
    public static bool In(string s, params Value[] choices)
    {
        foreach (Value choice in choices)
        {
            Pacing.Scan(s.Length);
            if (Comparison.AreEqual(s, choice))
                return true;
        }

        return false;
    }

    private static ReadOnlySpan<char> Prefix(string text, long length) => length < 0 || length > text.Length ? text : text.AsSpan(0, (int)length);

    private static int Difference(ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        for (int i = 0; i < Math.Min(a.Length, b.Length); i++)
        {
            Pacing.Step(i);
            if (Lower(a[i]) != Lower(b[i]))
                return Lower(a[i]) - Lower(b[i]);
        }

        // As in C, the end of a string counts as the character 0.
        return a.Length == b.Length ? 0 : a.Length > b.Length ? Math.Max(1, Lower(a[b.Length])) : -Math.Max(1, Lower(b[a.Length]));
    }

    private static int Lower(char character) => char.IsAsciiLetterUpper(character) ? character + ('a' - 'A') : character;
}
