using Ferite.Library.Arrays;

namespace Ferite.Library.Texts;

/// <summary>Stepping through text without parting surrogate pairs. A lone surrogate counts as a code point.</summary>
internal static class CodePoints
{
    public static int FirstLength(ReadOnlySpan<char> text) => text is [var high, var low, ..] && char.IsSurrogatePair(high, low) ? 2 : Math.Min(text.Length, 1);

    public static int LastLength(ReadOnlySpan<char> text) => text is [.., var high, var low] && char.IsSurrogatePair(high, low) ? 2 : Math.Min(text.Length, 1);

    /// <summary>Passes over at most <paramref name="limit"/> code points, and tells how many there were and how long.</summary>
    public static (int Count, int Length) Take(ReadOnlySpan<char> text, long limit)
    {
        int count = 0;
        int length = 0;
        for (; count < limit && length < text.Length; count++)
        {
            Pacing.Step(count);
            length += FirstLength(text[length..]);
        }

        return (count, length);
    }

    /// <summary>Joins bytes that a script has put together one by one into the characters they spell.</summary>
    public static string Recombine(string text) => text.AsSpan().ContainsAnyInRange('\uDC80', '\uDCFF') ? ByteText.Decode(ByteText.Encode(text)) : text;
}
