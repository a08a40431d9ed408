using System.Globalization;
using Ferite.Library.Arrays;

namespace Ferite.Library.Texts;

/// <summary>A number at the start of some text. A length of 0 means that there was none.</summary>
internal readonly record struct Scanned<T>(T Value, int Length, bool IsInRange);

/// <summary>Reads the longest number at the start of text, in the syntax of C's <c>strtol</c> and <c>strtod</c>.</summary>
internal static class NumberScanner
{
    public const int RadixByPrefix = 0;

    public static Scanned<long> Integer(ReadOnlySpan<char> text, int radix)
    {
        int start = SkipSign(text, out bool isNegative);
        if (radix is RadixByPrefix or 16 && text[start..] is ['0', 'x' or 'X', var first, ..] && char.IsAsciiHexDigit(first))
            (radix, start) = (16, start + 2);
        else if (radix == RadixByPrefix)
            radix = text[start..] is ['0', ..] ? 8 : 10;

        ulong limit = isNegative ? 1UL << 63 : long.MaxValue;
        ulong magnitude = 0;
        int end = start;
        for (; end < text.Length && DigitValue(text[end]) is var digit && digit < radix; end++)
        {
            Pacing.Step(end);
            UInt128 next = Math.BigMul(magnitude, (ulong)radix) + (uint)digit;
            magnitude = next > limit ? limit + 1 : (ulong)next;
        }

        long clamped = (long)Math.Min(magnitude, limit);
        return new(isNegative ? -clamped : clamped, end == start ? 0 : end, magnitude <= limit);
    }

    public static Scanned<double> Real(ReadOnlySpan<char> text)
    {
        int start = SkipSign(text, out bool isNegative);
        text = text[start..];
        Scanned<double> found = text is ['0', 'x' or 'X', ..] && Hexadecimal(text[2..]) is { Length: > 0 } hexadecimal ? hexadecimal with { Length = hexadecimal.Length + 2 }
            : text is ['i' or 'I' or 'n' or 'N', ..] ? Named(text)
            : Decimal(text);
        return found.Length == 0 ? default : new(isNegative ? -found.Value : found.Value, start + found.Length, found.IsInRange);
    }

    /// <summary>The value of a digit up to base 16, and 16 for any other character.</summary>
    public static int DigitValue(char character) => character switch
    {
        >= '0' and <= '9' => character - '0',
        >= 'a' and <= 'f' => character - 'a' + 10,
        >= 'A' and <= 'F' => character - 'A' + 10,
        _ => 16,
    };

    private static Scanned<double> Named(ReadOnlySpan<char> text) =>
        text.StartsWith("infinity", StringComparison.OrdinalIgnoreCase) ? new(double.PositiveInfinity, "infinity".Length, true)
        : text.StartsWith("inf", StringComparison.OrdinalIgnoreCase) ? new(double.PositiveInfinity, "inf".Length, true)
        : text.StartsWith("nan", StringComparison.OrdinalIgnoreCase) ? new(double.NaN, "nan".Length, true)
        : default;

    private static Scanned<double> Decimal(ReadOnlySpan<char> text)
    {
        int digits = MantissaLength(text, 10);
        if (digits == 0)
            return default;
        int length = digits + ExponentLength(text[digits..], 'e');
        return Checked(double.Parse(text[..length], NumberStyles.Float, CultureInfo.InvariantCulture), text[..digits], length);
    }

    private static Scanned<double> Hexadecimal(ReadOnlySpan<char> text)
    {
        int digits = MantissaLength(text, 16);
        int length = digits + ExponentLength(text[digits..], 'p');
        long exponent = length > digits ? Math.Clamp(Integer(text[(digits + 1)..length], 10).Value, int.MinValue, int.MaxValue) : 0;
        ulong mantissa = 0;
        bool isFraction = false;
        foreach (char character in text[..digits])
        {
            isFraction |= character == '.';
            if (character == '.')
                continue;

            // Digits that no longer fit only decide the rounding.
            bool isFull = mantissa >> 60 != 0;
            mantissa = isFull ? mantissa | (character == '0' ? 0UL : 1UL) : (mantissa << 4) + (ulong)DigitValue(character);
            exponent += (isFull ? 4 : 0) - (isFraction ? 4 : 0);
        }

        return digits == 0 ? default : Checked(Math.ScaleB(mantissa, (int)Math.Clamp(exponent, int.MinValue, int.MaxValue)), text[..digits], length);
    }

    private static Scanned<double> Checked(double value, ReadOnlySpan<char> mantissa, int length) =>
        new(value, length, double.IsFinite(value) && (value != 0 || !mantissa.ContainsAnyExcept('0', '.')));

    private static int SkipSign(ReadOnlySpan<char> text, out bool isNegative)
    {
        int start = 0;
        while (start < text.Length && text[start] is ' ' or (>= '\t' and <= '\r'))
            start++;
        isNegative = text[start..] is ['-', ..];
        return text[start..] is ['-' or '+', ..] ? start + 1 : start;
    }

    private static int SkipDigits(ReadOnlySpan<char> text, int start, int radix)
    {
        while (start < text.Length && DigitValue(text[start]) < radix)
            Pacing.Step(start++);
        return start;
    }

    private static int MantissaLength(ReadOnlySpan<char> text, int radix)
    {
        int whole = SkipDigits(text, 0, radix);
        int length = text[whole..] is ['.', ..] ? SkipDigits(text, whole + 1, radix) : whole;
        return text[..length] is "." ? 0 : length;
    }

    private static int ExponentLength(ReadOnlySpan<char> text, char letter)
    {
        if (text.IsEmpty || (text[0] | ('a' - 'A')) != letter)
            return 0;
        int start = text is [_, '-' or '+', ..] ? 2 : 1;
        int end = SkipDigits(text, start, 10);
        return end > start ? end : 0;
    }
}
