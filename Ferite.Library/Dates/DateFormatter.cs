using System.Globalization;
using System.Text;
using Ferite.Library.Arrays;
using Ferite.Library.Texts;

namespace Ferite.Library.Dates;

/// <summary>C's <c>strftime</c> in the C locale, with the GNU additions.</summary>
internal static class DateFormatter
{
    private const int MaxWidth = 1024;

    /// <summary>The format that a code is short for, or null.</summary>
    public static string? Expand(char code) => code switch
    {
        'c' => "%a %b %e %H:%M:%S %Y",
        'D' or 'x' => "%m/%d/%y",
        'F' => "%Y-%m-%d",
        'r' => "%I:%M:%S %p",
        'R' => "%H:%M",
        'T' or 'X' => "%H:%M:%S",
        '+' => "%a %b %e %H:%M:%S %Z %Y",
        _ => null,
    };

    public static string Format(Frame frame, DateObject date, string format)
    {
        var text = new StringBuilder();
        for (int next = 0; next < format.Length;)
        {
            Pacing.Step(next);
            if (format[next] == '%')
                text.AppendText(Convert(frame, date, format, ref next));
            else
                text.Append(format[next++]);
        }

        return text.ToString();
    }

    private static string Convert(Frame frame, DateObject date, string format, ref int next)
    {
        frame.Poll();
        int start = next++;
        char padding = '\0';
        bool isUpper = false;
        int width = 0;
        for (; next < format.Length && format[next] is '-' or '_' or '0' or '^' or '#'; next++)
            (isUpper, padding) = format[next] is '^' or '#' ? (true, padding) : (isUpper, format[next]);
        for (; next < format.Length && char.IsAsciiDigit(format[next]); next++)
            width = Math.Min(width * 10 + format[next] - '0', MaxWidth);
        if (next < format.Length && format[next] is 'E' or 'O')
            next++;
        if (next == format.Length)
            return format[start..];

        char code = format[next++];
        if (NumberFor(frame, date, code) is var (number, digits, usual))
            return Pad(number, padding == '-' ? width : Math.Max(width, digits), padding == 0 ? usual : padding);
        string? words = Expand(code) is { } longer ? Format(frame, date, longer) : WordsFor(date, code);
        return words is null ? format[start..next] : (isUpper ? words.ToUpperInvariant() : words).PadLeft(width, padding == '0' ? '0' : ' ');
    }

    private static string Pad(long number, int width, char padding) => padding == '0'
        ? number.ToString("D" + Math.Max(1, number < 0 ? width - 1 : width), CultureInfo.InvariantCulture)
        : number.ToString(CultureInfo.InvariantCulture).PadLeft(width);

    private static (long Number, int Digits, char Padding)? NumberFor(Frame frame, DateObject date, char code) => code switch
    {
        'C' => (Calendar.Floor(date.Year, 100), 2, '0'),
        'd' => (date.Day, 2, '0'),
        'e' => (date.Day, 2, '_'),
        'G' => (Calendar.IsoWeek(date.Year, date.DayOfYear, date.Weekday).Year, 1, '0'),
        'g' => (Calendar.Modulo(Calendar.IsoWeek(date.Year, date.DayOfYear, date.Weekday).Year, 100), 2, '0'),
        'H' => (date.Hour, 2, '0'),
        'I' => (Calendar.Modulo(date.Hour - 1, 12) + 1, 2, '0'),
        'j' => (date.DayOfYear + 1, 3, '0'),
        'k' => (date.Hour, 2, '_'),
        'l' => (Calendar.Modulo(date.Hour - 1, 12) + 1, 2, '_'),
        'm' => (date.Month, 2, '0'),
        'M' => (date.Minute, 2, '0'),
        's' => (date.Time(frame), 1, '_'),
        'S' => (date.Second, 2, '0'),
        'u' => (Calendar.Modulo(date.Weekday - 1, 7) + 1, 1, '0'),
        'U' => ((date.DayOfYear + 7 - date.Weekday) / 7, 2, '0'),
        'V' => (Calendar.IsoWeek(date.Year, date.DayOfYear, date.Weekday).Week, 2, '0'),
        'w' => (date.Weekday, 1, '0'),
        'W' => ((date.DayOfYear + 7 - Calendar.Modulo(date.Weekday - 1, 7)) / 7, 2, '0'),
        'y' => (Calendar.Modulo(date.Year, 100), 2, '0'),
        'Y' => (date.Year, 1, '0'),
        _ => null,
    };

    private static string? WordsFor(DateObject date, char code) => code switch
    {
        'a' or 'A' => NameOf(Calendar.Weekdays, date.Weekday, isShort: code == 'a'),
        'b' or 'h' or 'B' => NameOf(Calendar.Months, date.Month - 1, isShort: code != 'B'),
        'n' => "\n",
        'p' => date.Hour < 12 ? "AM" : "PM",
        'P' => date.Hour < 12 ? "am" : "pm",
        't' => "\t",
        'z' => (date.Offset < 0 ? "-" : "+") + Pad(Math.Abs(date.Offset / 3600 * 100 + date.Offset / 60 % 60), 4, '0'),
        'Z' => date.Zone,
        '%' => "%",
        _ => null,
    };

    private static string NameOf(IReadOnlyList<string> names, long index, bool isShort) =>
        index < 0 || index >= names.Count ? "?" : isShort ? names[(int)index][..3] : names[(int)index];
}
