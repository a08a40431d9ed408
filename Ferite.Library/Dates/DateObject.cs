namespace Ferite.Library.Dates;

/// <summary>A moment broken into fields, which a script may change. Get one from <c>date</c>, <c>localDate</c> or <c>parse</c>.</summary>
[FeriteClass("Date")]
internal sealed class DateObject : NativeObject
{
    // Keeps the year within 32 bits.
    private const long MaxTimestamp = 67_000_000_000_000_000;

    /// <summary>The second, from 0.</summary>
    [FeriteVariable("tm_sec")]
    public long Second { get; set; }

    /// <summary>The minute, from 0.</summary>
    [FeriteVariable("tm_min")]
    public long Minute { get; set; }

    /// <summary>The hour, from 0 to 23.</summary>
    [FeriteVariable("tm_hour")]
    public long Hour { get; set; }

    /// <summary>The day of the month, from 1.</summary>
    [FeriteVariable("tm_mday")]
    public long Day { get; set; }

    /// <summary>The month, from 1.</summary>
    [FeriteVariable("tm_mon")]
    public long Month { get; set; } = 1;

    /// <summary>The year in full.</summary>
    [FeriteVariable("tm_year")]
    public long Year { get; set; } = 1900;

    /// <summary>The day of the week, with Sunday as 0.</summary>
    [FeriteVariable("tm_wday")]
    public long Weekday { get; set; }

    /// <summary>The day of the year, from 0.</summary>
    [FeriteVariable("tm_yday")]
    public long DayOfYear { get; set; }

    /// <summary>1 during summer time, otherwise 0.</summary>
    [FeriteVariable("tm_isdst")]
    public long Summer { get; set; }

    /// <summary>The seconds by which the zone is ahead of UTC.</summary>
    [FeriteVariable("tm_gmtoff")]
    public long Offset { get; set; }

    /// <summary>The name of the zone.</summary>
    [FeriteVariable("tm_zone")]
    public string Zone { get; set; } = "";

    /// <summary>Whether the fields are at <see cref="Offset"/> all year round, rather than in local time.</summary>
    public bool HasFixedOffset { get; set; }

    /// <summary>The current timestamp.</summary>
    [FeriteFunction]
    public static long Now() => DateTimeOffset.UtcNow.ToUnixTimeSeconds();

    /// <summary>The timestamp at which local clocks show what UTC clocks show now.</summary>
    [FeriteFunction("GMTnow")]
    public static long GmtNow(Frame frame) => Now() + Timezone(frame);

    /// <summary>The seconds by which the local zone is now west of UTC; negative to the east.</summary>
    [FeriteFunction]
    public static long Timezone(Frame frame) => -LocalZone.At(frame, Now()).Seconds;

    /// <summary>A timestamp as a date in UTC, or null if it is billions of years away.</summary>
    [FeriteFunction]
    public static DateObject? Date(long timestamp) => IsInRange(timestamp) ? new DateObject { HasFixedOffset = true }.SetTo(timestamp, ZoneOffset.Utc) : null;

    /// <summary>A timestamp as a date in the local zone, which <c>TZ</c> in <c>Sys.env</c> can name; null if it is billions of years away.</summary>
    [FeriteFunction]
    public static DateObject? LocalDate(Frame frame, long timestamp) => IsInRange(timestamp) ? new DateObject().SetTo(timestamp, LocalZone.At(frame, timestamp)) : null;

    /// <summary>
    /// Reads a date by the codes of <c>format</c>. Fields that the format leaves out come from the current time in
    /// UTC, and text after the date is ignored. Gives null and sets <c>err</c> if the text does not fit.
    /// </summary>
    [FeriteFunction]
    public static DateObject? Parse(Frame frame, string text, string format)
    {
        DateObject date = new DateObject().SetTo(Now(), ZoneOffset.Utc);
        if (new DateParser(frame, text, date).Parse(format))
            return date;
        frame.SetError(Streams.SystemError.InvalidArgument, $"'{text}' is not a date in the format '{format}'");
        return null;
    }

    public static bool IsInRange(long timestamp) => timestamp is >= -MaxTimestamp and <= MaxTimestamp;

    /// <summary>
    /// The timestamp of the fields. One that is out of range carries over, so day 32 of January is 1 February. They
    /// are in local time, unless the date came from <c>Date.date</c> or was parsed with <c>%z</c>.
    /// </summary>
    [FeriteFunction]
    public long Time(Frame frame)
    {
        long local = Calendar.DayOf(Year, Month, Day) * Calendar.SecondsPerDay + Hour * 3600 + Minute * 60 + Second;
        return HasFixedOffset ? local - Offset : LocalZone.ToTimestamp(frame, local, Summer > 0);
    }

    /// <summary>
    /// Writes the date in English by the codes of C's <c>strftime</c>, such as <c>%Y-%m-%d %H:%M:%S</c>. A code may
    /// have the flags <c>- _ 0 ^</c> and a width. An unknown code is copied as it is.
    /// </summary>
    [FeriteFunction]
    public string Format(Frame frame, string format) => DateFormatter.Format(frame, this, format);

    /// <summary>The date as in <c>Thu Jan  1 00:00:00 1970</c>, followed by a line feed.</summary>
    [FeriteFunction("toString")]
    public string GetText(Frame frame) => Format(frame, "%c\n");

    public DateObject SetTo(long timestamp, ZoneOffset zone)
    {
        long local = timestamp + zone.Seconds;
        long second = Calendar.Modulo(local, Calendar.SecondsPerDay);
        (Year, Month, Day) = Calendar.DateOf(Calendar.Floor(local, Calendar.SecondsPerDay));
        (Hour, Minute, Second) = (second / 3600, second / 60 % 60, second % 60);
        (Offset, Summer, Zone) = (zone.Seconds, zone.IsSummer ? 1 : 0, zone.Name);
        DeriveDays();
        return this;
    }

    public void DeriveDays()
    {
        long day = Calendar.DayOf(Year, Month, Day);
        (Weekday, DayOfYear) = (Calendar.WeekdayOf(day), day - Calendar.DayOf(Year, 1, 1));
    }

    public override NativeObject CopyPeer() => (NativeObject)MemberwiseClone();
}
