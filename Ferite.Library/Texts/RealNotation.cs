using System.Globalization;

namespace Ferite.Library.Texts;

/// <summary>The digits of C's <c>%f</c>, <c>%e</c>, <c>%g</c> and <c>%a</c>, for reals that are not negative.</summary>
internal static class RealNotation
{
    private const int DefaultPrecision = 6;

    // Every double is written exactly within this many decimals, so any further ones are zeros.
    private const int ExactDecimals = 1100;
    private const int FractionBits = 52;
    private const int FractionHexDigits = FractionBits / 4;
    private const int ExponentBias = 1023;

    /// <summary>A negative precision means the default. The alternate form keeps its point, and for <c>%g</c> its zeros.</summary>
    public static string Write(double real, char letter, int precision, bool isAlternate)
    {
        if (!double.IsFinite(real))
            return TextForm.Fixed(real, 0);
        if (precision < 0 && letter != 'a')
            precision = DefaultPrecision;
        (string digits, string exponent) = letter switch
        {
            'f' => (Fixed(real, precision), ""),
            'e' => WithExponent(Scientific(real, precision)),
            'g' => General(real, Math.Max(precision, 1), isAlternate),
            _ => Hexadecimal(real, precision),
        };
        return digits + (isAlternate && !digits.Contains('.') ? "." : "") + exponent;
    }

    private static string Fixed(double real, int decimals) => TextForm.Fixed(real, Math.Min(decimals, ExactDecimals)) + ZerosBeyondExact(decimals);

    private static (string Digits, int Exponent) Scientific(double real, int decimals)
    {
        int written = Math.Min(decimals, ExactDecimals);
        (string digits, int exponent) = RoundedHalfUp(real, written + 1);

        // C rounds an exact half to the even digit.
        string truncated = digits[..^1].TrimEnd('.');
        if (digits[^1] == '5' && truncated[^1] % 2 == 0 && RoundedHalfUp(real, ExactDecimals).Digits.TrimEnd('0') == digits)
            return (truncated, exponent);
        (digits, exponent) = RoundedHalfUp(real, written);
        return (digits + ZerosBeyondExact(decimals), exponent);
    }

    private static (string Digits, int Exponent) RoundedHalfUp(double real, int decimals)
    {
        string text = real.ToString("e" + decimals.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        int mark = text.IndexOf('e');
        return (text[..mark], int.Parse(text.AsSpan(mark + 1), CultureInfo.InvariantCulture));
    }

    private static (string Digits, string Exponent) WithExponent((string Digits, int Exponent) number) =>
        (number.Digits, number.Exponent.ToString("'e'+00;'e'-00", CultureInfo.InvariantCulture));

    private static (string Digits, string Exponent) General(double real, int significant, bool keepsZeros)
    {
        (string Digits, int Exponent) scientific = Scientific(real, significant - 1);
        (string digits, string exponent) = scientific.Exponent >= -4 && scientific.Exponent < significant
            ? (Fixed(real, significant - 1 - scientific.Exponent), "")
            : WithExponent(scientific);
        return (keepsZeros ? digits : WithoutTrailingZeros(digits), exponent);
    }

    private static (string Digits, string Exponent) Hexadecimal(double real, int precision)
    {
        int exponent = real == 0 ? 0 : Math.Max(Math.ILogB(real), 1 - ExponentBias);
        int kept = precision is >= 0 and < FractionHexDigits ? precision : FractionHexDigits;
        long mantissa = (long)Math.Round(Math.ScaleB(real, 4 * kept - exponent), MidpointRounding.ToEven);
        string digits = mantissa.ToString("x", CultureInfo.InvariantCulture).PadLeft(kept + 1, '0').Insert(1, ".");
        digits = precision < 0 ? WithoutTrailingZeros(digits) : (precision + 2 > digits.Length ? TextBuilding.Extend(digits, "0", precision + 2) : digits).TrimEnd('.');
        return (digits, exponent.ToString("'p'+0;'p'-0", CultureInfo.InvariantCulture));
    }

    private static string ZerosBeyondExact(int decimals) => decimals > ExactDecimals ? TextBuilding.Extend("", "0", decimals - ExactDecimals) : "";

    private static string WithoutTrailingZeros(string digits) => digits.Contains('.') ? digits.TrimEnd('0').TrimEnd('.') : digits;
}
