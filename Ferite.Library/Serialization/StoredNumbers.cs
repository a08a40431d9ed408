using System.Globalization;

namespace Ferite.Library.Serialization;

/// <summary>Numbers as text that reads back to the very same number.</summary>
internal static class StoredNumbers
{
    /// <summary>A real has six decimals, as the original writes it, unless that would lose digits.</summary>
    public static string Format(Value number)
    {
        if (!number.IsReal)
            return number.Bits.ToString(CultureInfo.InvariantCulture);
        double real = number.RealBits;
        string usual = TextForm.Fixed(real, 6);
        if (!double.IsFinite(real) || double.Parse(usual, CultureInfo.InvariantCulture) == real)
            return usual;
        string exact = real.ToString("R", CultureInfo.InvariantCulture);
        return exact.Contains('.') ? exact : exact.Replace("E", ".0E", StringComparison.Ordinal);
    }

    public static long? ParseInteger(ReadOnlySpan<char> text) =>
        long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long integer) ? integer : null;

    public static double? ParseReal(ReadOnlySpan<char> text) => text switch
    {
        "inf" => double.PositiveInfinity,
        "-inf" => double.NegativeInfinity,
        "nan" or "-nan" => double.NaN,
        _ => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double real) ? real : null,
    };

    public static Value? Parse(ReadOnlySpan<char> text) => ParseInteger(text) is { } integer ? (Value)integer : ParseReal(text) is { } real ? (Value)real : (Value?)null;
}
