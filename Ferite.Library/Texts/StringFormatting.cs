using System.Text;
using Ferite.Library.Arrays;

namespace Ferite.Library.Texts;

/// <summary>The functions that put values into a template.</summary>
internal static class StringFormatting
{
    /// <summary>
    /// Formats values as C's <c>sprintf</c> does, with 64-bit integers. It knows the conversions
    /// <c>d i u o x X f F e E g G a A c s</c>, the flags <c>- + 0 #</c> and space, widths and precisions (also as <c>*</c>),
    /// and positions such as <c>%2$s</c>. Integers and reals convert to each other; a value of another wrong type gives
    /// no text. A conversion that is unknown, or has no value left, stays as written.
    /// </summary>
    [FeriteFunction]
    public static string Sprintf(string format, params Value[] values) => Printf.Format(format, values);

    /// <summary>The same as <c>expandArray</c>, with the values as arguments.</summary>
    [FeriteFunction]
    public static string Expand(Frame frame, string template, params Value[] values) => ExpandArray(frame, template, ArrayValue.Of(values));

    /// <summary>
    /// Fills the anchors of a template. <c>{0}</c> is the value at a position and <c>{}</c> the next in turn; either may have
    /// a remark, as in <c>{0:name}</c>, and gives no text past the last value. <c>{,}</c>, <c>{;}</c> and <c>{~}</c> join all
    /// the values with commas, semicolons or spaces, and <c>{,:text}</c> adds text if that gave any. <c>{!:a.b}</c> follows
    /// keys, and gives <c>{No Such Key: a.b}</c> if it cannot.
    /// </summary>
    [FeriteFunction]
    public static string ExpandArray(Frame frame, string template, ArrayValue values)
    {
        using ArrayLoan loan = values.Lend();
        var text = new StringBuilder();
        ReadOnlySpan<char> rest = template;
        int nextInTurn = 0;
        while (rest.IndexOf('{') is >= 0 and int brace)
        {
            frame.Poll();
            text.AppendText(rest[..brace]);
            rest = rest[(brace + 1)..];
            if (ReadAnchor(ref rest) is var (selector, remark))
                text.AppendValue(frame, selector.Length == 0 ? At(values, nextInTurn++) : Select(frame, values, selector, remark));
            else
                text.Append('{');
        }

        text.AppendText(rest);
        return text.ToString();
    }

    /// <summary>Formats one value, as <c>sprintf</c> does.</summary>
    [FeriteFunction("__printvar")]
    public static string FormatOne(string format, Value value) => Printf.Format(format, [value]);

    /// <summary>Whether the first character is a conversion letter of <c>sprintf</c>.</summary>
    [FeriteFunction("__isfmt")]
    public static bool IsConversion(string s) => s.Length > 0 && Conversion.IsLetter(s[0]);

    /// <summary>Reads what follows an opening brace, if it is an anchor.</summary>
    private static (string Selector, string Remark)? ReadAnchor(ref ReadOnlySpan<char> rest)
    {
        int length = 0;
        while (length < rest.Length && rest[length] is (>= '0' and <= '9') or '~' or ',' or ';' or '!')
            length++;
        int end = rest[length..] is [':', ..] ? rest.IndexOfAny('}', '\n') : length;
        if (end < 0 || rest[end..] is not ['}', ..])
            return null;
        (string, string) anchor = (new string(rest[..length]), end > length ? new string(rest[(length + 1)..end]) : "");
        rest = rest[(end + 1)..];
        return anchor;
    }

    private static Value Select(Frame frame, ArrayValue values, string selector, string remark) => selector switch
    {
        "," or ";" or "~" => ArrayIteration.JoinPlain(frame, values, selector.Replace('~', ' ')) is { Length: > 0 } joined ? joined + remark : "",
        "!" => ArrayKeys.Follow(values, remark.Split('.')) is { IsVoid: false } found ? found : $"{{No Such Key: {remark}}}",
        _ => At(values, StringNumbers.ToLong(selector)),
    };

    private static Value At(ArrayValue values, long position) => position < values.Count ? values[(int)position] : Value.Void;
}
