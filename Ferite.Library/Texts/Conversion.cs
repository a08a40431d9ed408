namespace Ferite.Library.Texts;

/// <summary>One <c>%</c> specification of <c>sprintf</c>, with the value it formats.</summary>
internal struct Conversion
{
    public char Letter { get; private set; }

    public Value Value { get; private set; }

    public long Width { get; private set; }

    /// <summary>Negative if none is given.</summary>
    public long Precision { get; private set; }

    /// <summary>How many high bits of an integer <c>h</c> or <c>hh</c> discards.</summary>
    public int UnusedBits { get; private set; }

    public bool IsLeftAligned { get; private set; }

    public bool IsZeroPadded { get; private set; }

    public bool IsAlternate { get; private set; }

    /// <summary>What goes before a number that is not negative.</summary>
    public string PositiveSign { get; private set; }

    public static bool IsLetter(char character) => "diuoxXfFeEgGaAcCsS".Contains(character);

    /// <summary>Reads what follows a <c>%</c>. Only if it is whole and has its values do <paramref name="format"/> and <paramref name="next"/> move on.</summary>
    public static bool TryRead(ref ReadOnlySpan<char> format, ReadOnlySpan<Value> values, ref int next, out Conversion conversion)
    {
        conversion = new Conversion { Precision = -1, PositiveSign = "" };
        ReadOnlySpan<char> rest = format;
        int taken = next;
        long position = ReadDigits(ref rest);
        if (position == 0 || !Skip(ref rest, '$'))
        {
            position = 0;
            rest = format;
        }

        while (!rest.IsEmpty && conversion.TakeFlag(rest[0]))
            rest = rest[1..];
        long width = ReadAmount(ref rest, values, ref taken);
        conversion.IsLeftAligned |= width < 0;
        conversion.Width = Math.Abs(width);
        if (Skip(ref rest, '.'))
            conversion.Precision = ReadAmount(ref rest, values, ref taken);
        conversion.UnusedBits = rest is ['h', 'h', ..] ? 56 : rest is ['h', ..] ? 48 : 0;
        while (rest is ['h' or 'l' or 'L' or 'q' or 'j' or 'z' or 't', ..])
            rest = rest[1..];
        position = position > 0 ? position : ++taken;
        if (rest.IsEmpty || !IsLetter(rest[0]) || position > values.Length)
            return false;
        conversion.Letter = rest[0];
        conversion.Value = values[(int)position - 1];
        format = rest[1..];
        next = taken;
        return true;
    }

    private static bool Skip(ref ReadOnlySpan<char> rest, char expected)
    {
        bool isThere = rest.StartsWith(expected);
        rest = rest[(isThere ? 1 : 0)..];
        return isThere;
    }

    private static long ReadAmount(ref ReadOnlySpan<char> rest, ReadOnlySpan<Value> values, ref int taken)
    {
        if (!Skip(ref rest, '*'))
            return ReadDigits(ref rest);
        Value amount = taken < values.Length ? values[taken] : Value.Void;
        taken++;
        return amount.IsNumeric ? Math.Clamp(amount.AsLong, -int.MaxValue, int.MaxValue) : 0;
    }

    private static long ReadDigits(ref ReadOnlySpan<char> rest)
    {
        long number = 0;
        for (; rest is [>= '0' and <= '9', ..]; rest = rest[1..])
            number = Math.Min(10 * number + rest[0] - '0', int.MaxValue);
        return number;
    }

    private bool TakeFlag(char flag)
    {
        IsLeftAligned |= flag == '-';
        IsZeroPadded |= flag == '0';
        IsAlternate |= flag == '#';
        if (flag == '+' || (flag == ' ' && PositiveSign.Length == 0))
            PositiveSign = Strings.OfCharacter(flag);
        return flag is '-' or '0' or '#' or '+' or ' ' or '\'';
    }
}
