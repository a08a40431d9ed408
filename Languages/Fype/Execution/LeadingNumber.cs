using System.Globalization;

namespace Ferite.Languages.Fype.Execution;

/// <summary>Reads the number at the start of a string, after any blanks. With none there, it is 0.</summary>
internal static class LeadingNumber
{
    /// <summary>A number out of range gives the nearest integer.</summary>
    public static int Integer(string text)
    {
        ReadOnlySpan<char> number = text.AsSpan().TrimStart();
        return (int)Parse(number[..EndOfSignedDigits(number, 0)]);
    }

    public static double Double(string text)
    {
        ReadOnlySpan<char> number = text.AsSpan().TrimStart();
        int end = EndOfSignedDigits(number, 0);
        if (number[end..] is ['.', ..])
            end = EndOfDigits(number, end + 1);
        if (number[end..] is ['e' or 'E', ..] && EndOfSignedDigits(number, end + 1) is int exponentEnd && char.IsAsciiDigit(number[exponentEnd - 1]))
            end = exponentEnd;
        return Parse(number[..end]);
    }

    private static double Parse(ReadOnlySpan<char> number) => double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : 0;

    private static int EndOfSignedDigits(ReadOnlySpan<char> text, int start) => EndOfDigits(text, text[start..] is ['+' or '-', ..] ? start + 1 : start);

    private static int EndOfDigits(ReadOnlySpan<char> text, int start) => text[start..].IndexOfAnyExceptInRange('0', '9') is >= 0 and int length ? start + length : text.Length;
}
