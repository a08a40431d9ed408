using System.Globalization;
using System.Text;
using Ferite.Library.Arrays;

namespace Ferite.Library.Texts;

/// <summary>C's formatted output.</summary>
internal static class Printf
{
    public static string Format(ReadOnlySpan<char> format, ReadOnlySpan<Value> values)
    {
        var text = new StringBuilder(format.Length + 16);
        for (int next = 0, count = 0; format.IndexOf('%') is >= 0 and int percent; count++)
        {
            Pacing.Step(count);
            text.AppendText(format[..percent]);
            format = format[(percent + 1)..];
            if (Conversion.TryRead(ref format, values, ref next, out Conversion conversion))
            {
                Append(text, conversion);
            }
            else
            {
                text.Append('%');
                format = format[(format is ['%', ..] ? 1 : 0)..];
            }
        }

        text.AppendText(format);
        return text.ToString();
    }

    private static void Append(StringBuilder text, in Conversion conversion)
    {
        Value value = conversion.Value;
        switch (conversion.Letter)
        {
            case 's' or 'S' when value.IsString:
                AppendField(text, conversion, "", 0, Truncate(value.AsSpan, conversion.Precision));
                break;
            case 'c' or 'C' when value.IsString && !value.AsSpan.IsEmpty:
                AppendField(text, conversion, "", 0, value.AsSpan[..CodePoints.FirstLength(value.AsSpan)]);
                break;
            case 'c' or 'C' when value.IsNumeric:
                AppendField(text, conversion, "", 0, StringBytes.NumberToByte((byte)value.AsLong));
                break;
            case 'd' or 'i' or 'u' or 'o' or 'x' or 'X' when value.IsNumeric:
                AppendInteger(text, conversion);
                break;
            case not ('s' or 'S') when value.IsNumeric:
                AppendReal(text, conversion);
                break;
        }
    }

    private static ReadOnlySpan<char> Truncate(ReadOnlySpan<char> text, long precision)
    {
        if (precision < 0 || precision >= text.Length)
            return text;
        int length = (int)precision;
        return text[..(length > 0 && char.IsSurrogatePair(text[length - 1], text[length]) ? length - 1 : length)];
    }

    private static void AppendInteger(StringBuilder text, in Conversion conversion)
    {
        bool isSigned = conversion.Letter is 'd' or 'i';
        long shifted = conversion.Value.AsLong << conversion.UnusedBits;
        bool isNegative = isSigned && shifted < 0;
        ulong magnitude = isNegative ? (ulong)-(shifted >> conversion.UnusedBits) : (ulong)shifted >> conversion.UnusedBits;
        string digits = magnitude == 0 && conversion.Precision == 0 ? "" : conversion.Letter switch
        {
            'o' => Convert.ToString((long)magnitude, 8),
            'x' or 'X' => magnitude.ToString(Strings.OfCharacter(conversion.Letter), CultureInfo.InvariantCulture),
            _ => magnitude.ToString(CultureInfo.InvariantCulture),
        };
        string prefix = isNegative ? "-"
            : isSigned ? conversion.PositiveSign
            : conversion is { IsAlternate: true, Letter: 'x' or 'X' } && magnitude != 0 ? "0" + conversion.Letter
            : "";
        long zeros = conversion.Precision < 0 ? ZerosToFill(conversion, prefix.Length + digits.Length) : Math.Max(0, conversion.Precision - digits.Length);
        if (conversion is { IsAlternate: true, Letter: 'o' } && digits != "0")
            zeros = Math.Max(zeros, 1);
        AppendField(text, conversion, prefix, zeros, digits);
    }

    private static void AppendReal(StringBuilder text, in Conversion conversion)
    {
        double real = conversion.Value.AsDouble;
        char letter = char.ToLowerInvariant(conversion.Letter);
        string prefix = double.IsNegative(real) && !double.IsNaN(real) ? "-" : conversion.PositiveSign;
        if (letter == 'a' && double.IsFinite(real))
            prefix += "0x";
        string digits = RealNotation.Write(Math.Abs(real), letter, TextBuilding.Reserve(conversion.Precision), conversion.IsAlternate);
        if (letter != conversion.Letter)
            (prefix, digits) = (prefix.ToUpperInvariant(), digits.ToUpperInvariant());
        AppendField(text, conversion, prefix, double.IsFinite(real) ? ZerosToFill(conversion, prefix.Length + digits.Length) : 0, digits);
    }

    private static long ZerosToFill(in Conversion conversion, int length) =>
        conversion is { IsZeroPadded: true, IsLeftAligned: false } ? Math.Max(0, conversion.Width - length) : 0;

    private static void AppendField(StringBuilder text, in Conversion conversion, string prefix, long zeros, ReadOnlySpan<char> body)
    {
        long spaces = conversion.Width - prefix.Length - zeros - body.Length;
        text.AppendFill(' ', conversion.IsLeftAligned ? 0 : spaces);
        text.Append(prefix);
        text.AppendFill('0', zeros);
        text.AppendText(body);
        text.AppendFill(' ', conversion.IsLeftAligned ? spaces : 0);
    }
}
