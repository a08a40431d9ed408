namespace Ferite.Library.Dates;

/// <summary>C's <c>strptime</c> in the C locale. It overwrites the fields that the format names.</summary>
internal sealed class DateParser(Frame frame, string text, DateObject date)
{
    private int _next;
    private bool _hasFailed;
    private bool _isTwelveHour;
    private bool _isAfternoon;
    private bool _hasCalendarDate;
    private bool _hasDayOfMonth;
    private long? _century;
    private long? _shortYear;
    private long? _dayOfYear;
    private long? _weekday;
    private (long Number, int FirstWeekday)? _week;

    public bool Parse(string format)
    {
        Match(format);
        if (_isTwelveHour)
            date.Hour = date.Hour % 12 + (_isAfternoon ? 12 : 0);
        if (_century is not null || _shortYear is not null)
            date.Year = (_century ?? (_shortYear < 69 ? 20 : 19)) * 100 + (_shortYear ?? 0);
        long newYear = Calendar.DayOf(date.Year, 1, 1);
        if (_week is var (week, first) && _weekday is { } weekday)
            _dayOfYear ??= Calendar.Modulo(first - Calendar.WeekdayOf(newYear), 7) + (week - 1) * 7 + Calendar.Modulo(weekday - first, 7);
        if (_dayOfYear is { } day && !_hasDayOfMonth)
            (date.Year, date.Month, date.Day) = Calendar.DateOf(newYear + day);
        date.DeriveDays();
        if (!_hasCalendarDate && _weekday is { } named)
            date.Weekday = named;
        return !_hasFailed;
    }

    private void Match(string format)
    {
        for (int i = 0; i < format.Length && !_hasFailed; i++)
        {
            frame.Poll();
            if (char.IsWhiteSpace(format[i]))
            {
                SkipWhile(char.IsWhiteSpace);
            }
            else if (format[i] != '%')
            {
                _hasFailed = !Take(format[i]);
            }
            else
            {
                do
                    i++;
                while (i < format.Length && (format[i] is '-' or '_' or '^' or '#' or 'E' or 'O' || char.IsAsciiDigit(format[i])));
                Match(i < format.Length ? format[i] : '\0');
            }
        }
    }

    private void Match(char code)
    {
        _hasCalendarDate |= code is 'b' or 'B' or 'h' or 'm' or 'd' or 'e' or 'j';
        _hasDayOfMonth |= code is 'd' or 'e';
        switch (code)
        {
            case 'a' or 'A': _weekday = Name(Calendar.Weekdays); break;
            case 'b' or 'B' or 'h': date.Month = Name(Calendar.Months) + 1; break;
            case 'C': _century = Number(0, 99); break;
            case 'd' or 'e': date.Day = Number(1, 31); break;
            case 'g': Number(0, 99); break;
            case 'G': Number(0, 9999); break;
            case 'H' or 'k': (date.Hour, _isTwelveHour) = (Number(0, 23), false); break;
            case 'I' or 'l': (date.Hour, _isTwelveHour) = (Number(1, 12), true); break;
            case 'j': _dayOfYear = Number(1, 366) - 1; break;
            case 'm': date.Month = Number(1, 12); break;
            case 'M': date.Minute = Number(0, 59); break;
            case 'n' or 't': SkipWhile(char.IsWhiteSpace); break;
            case 'p' or 'P': _isAfternoon = Name(["AM", "PM"]) == 1; break;
            case 's': MatchTimestamp(); break;
            case 'S': date.Second = Number(0, 61); break;
            case 'u': _weekday = Number(1, 7) % 7; break;
            case 'U' or 'W': _week = (Number(0, 53), code == 'U' ? 0 : 1); break;
            case 'V': Number(0, 53); break;
            case 'w': _weekday = Number(0, 6); break;
            case 'y': _shortYear = Number(0, 99); break;
            case 'Y': (date.Year, _shortYear) = (Number(0, 9999), null); break;
            case 'z': MatchOffset(); break;
            case 'Z': SkipWhile(character => !char.IsWhiteSpace(character)); break;
            case '%': _hasFailed = !Take('%'); break;
            case var _ when DateFormatter.Expand(code) is { } longer: Match(longer); break;
            default: _hasFailed = true; break;
        }
    }

    private void MatchTimestamp()
    {
        long timestamp = (Take('-') ? -1 : 1) * Number(0, 9_999_999_999_999_999);
        if (!_hasFailed)
            date.SetTo(timestamp, LocalZone.At(frame, timestamp));
    }

    private void MatchOffset()
    {
        SkipWhile(char.IsWhiteSpace);
        (date.HasFixedOffset, date.Offset) = (true, 0);
        if (Take('Z'))
            return;
        bool isWest = Take('-');
        _hasFailed |= !isWest && !Take('+');
        long hours = Number(0, 24);
        long minutes = Take(':') || IsAtDigit() ? Number(0, 59) : 0;
        date.Offset = (hours * 3600 + minutes * 60) * (isWest ? -1 : 1);
    }

    /// <summary>Reads no more digits than the largest value has, so that fields can touch.</summary>
    private long Number(long least, long most)
    {
        SkipWhile(character => character == ' ');
        _hasFailed |= !IsAtDigit();
        long number = 0;
        for (long digits = most; digits > 0 && IsAtDigit() && number * 10 <= most; digits /= 10)
            number = number * 10 + text[_next++] - '0';
        _hasFailed |= number < least || number > most;
        return number;
    }

    private int Name(IReadOnlyList<string> names)
    {
        for (int i = 0; i < names.Count; i++)
        {
            if (Take(names[i]) || (names[i].Length > 3 && Take(names[i][..3])))
                return i;
        }

        _hasFailed = true;
        return 0;
    }

    private bool IsAtDigit() => _next < text.Length && char.IsAsciiDigit(text[_next]);

    private bool Take(char expected) => Advance(_next < text.Length && text[_next] == expected, 1);

    private bool Take(string word) => Advance(text.AsSpan(_next).StartsWith(word, StringComparison.OrdinalIgnoreCase), word.Length);

    private bool Advance(bool isFound, int length)
    {
        _next += isFound ? length : 0;
        return isFound;
    }

    private void SkipWhile(Func<char, bool> isSkipped)
    {
        while (_next < text.Length && isSkipped(text[_next]))
            _next++;
    }
}
