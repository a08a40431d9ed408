using System.Globalization;
using System.Text;

namespace Ferite.Runtime.Values;

/// <summary>How values print.</summary>
internal static class TextForm
{
    public static string Of(Frame frame, Value value) => value.Kind switch
    {
        Kinds.String => value.AsString,
        Kinds.Integer => value.Bits.ToString(CultureInfo.InvariantCulture),
        Kinds.Real => Fixed(value.RealBits, 6),
        Kinds.Boolean => value.Bits != 0 ? "true" : "false",
        Kinds.Void => "",
        Kinds.Null => "null",
        Kinds.Array => Quoted(frame, value),
        Kinds.Instance or Kinds.Closure => OfObject(frame, (ScriptObject)value.Ref!),
        _ => Foreign.TextOf(frame, value.Ref!),
    };

    /// <summary>The form a value takes inside an array, where strings are in quotes.</summary>
    public static string Quoted(Frame frame, Value value)
    {
        var text = new StringBuilder();
        AppendQuoted(frame, text, value);
        return text.ToString();
    }

    /// <summary>A real as C's <c>%.Nf</c> writes it.</summary>
    public static string Fixed(double real, int decimals)
    {
        if (!double.IsFinite(real))
            return double.IsNaN(real) ? "nan" : real < 0 ? "-inf" : "inf";

        if (decimals == 6 && TrySixDecimals(real) is { } quick)
            return quick;

        // C rounds an exact half to the even digit.
        if (Math.Abs(Math.ScaleB(real, decimals + 1) % 2) == 1)
        {
            string truncated = real.ToString(FixedFormat(decimals + 1), CultureInfo.InvariantCulture)[..^1].TrimEnd('.');
            if (truncated[^1] % 2 == 0)
                return truncated;
        }

        return real.ToString(FixedFormat(decimals), CultureInfo.InvariantCulture);
    }

    /// <summary>Integer arithmetic is many times quicker, and is exact unless the real is huge or very near a half in the last place.</summary>
    private static string? TrySixDecimals(double real)
    {
        const long Million = 1_000_000;
        double whole = Math.Floor(Math.Abs(real));
        double millionths = (Math.Abs(real) - whole) * Million;
        if (whole > 1e12 || Math.Abs(millionths - Math.Floor(millionths) - 0.5) < 1e-6)
            return null;
        long units = (long)whole * Million + (long)(millionths + 0.5);
        Span<char> text = stackalloc char[24];
        int start = text.Length;
        for (int place = 0; place < 7 || units > 0; place++, units /= 10)
        {
            if (place == 6)
                text[--start] = '.';
            text[--start] = (char)('0' + units % 10);
        }

        if (double.IsNegative(real))
            text[--start] = '-';
        return new string(text[start..]);
    }

    private static string FixedFormat(int decimals) => decimals == 6 ? "F6" : "F" + decimals.ToString(CultureInfo.InvariantCulture);

    private static string OfObject(Frame frame, ScriptObject target)
    {
        if (Dispatch.TryCall(frame, target, "toString", [], out Value result) && result.Ref != target)
        {
            StackGuard.Check();
            return Of(frame, result);
        }

        return $"<object({target.Class.Name})>";
    }

    private static void AppendQuoted(Frame frame, StringBuilder text, Value value)
    {
        if (value.IsString)
        {
            text.Append('"');
            foreach (char character in value.AsSpan)
            {
                if (character is '"' or '\\' or '$')
                    text.Append('\\');
                text.Append(character);
            }

            text.Append('"');
        }
        else if (value.Ref is ArrayValue array)
        {
            AppendArray(frame, text, array);
        }
        else
        {
            text.Append(Of(frame, value));
        }
    }

    private static void AppendArray(Frame frame, StringBuilder text, ArrayValue array)
    {
        StackGuard.Check();
        using ArrayLoan loan = array.Lend();
        text.Append('[');
        for (int i = 0; i < array.Count; i++)
        {
            ScriptThread.Reserve(text.Append(i == 0 ? " " : ", "));
            if (array.KeyAt(i) is { } key)
                text.Append('\'').Append(key).Append("' => ");
            AppendQuoted(frame, text, array[i]);
        }

        text.Append(" ]");
    }
}
