namespace Ferite.Library.Dates;

/// <summary>Gregorian arithmetic on days since 1970, for any year: <see cref="DateOnly"/> does one 400-year cycle of it.</summary>
internal static class Calendar
{
    public const int SecondsPerDay = 86_400;

    private const int DaysPerCycle = 146_097;
    private const int YearsPerCycle = 400;
    private const int CycleStartYear = 2000;
    private const int CycleStartDay = 10_957;
    private const int EpochDayNumber = 719_162;
    private const int EpochWeekday = 4;

    public static IReadOnlyList<string> Weekdays { get; } = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];

    public static IReadOnlyList<string> Months { get; } =
        ["January", "February", "March", "April", "May", "June", "July", "August", "September", "October", "November", "December"];

    public static long Modulo(long value, long divisor) => ((value % divisor) + divisor) % divisor;

    public static long Floor(long value, long divisor) => (value - Modulo(value, divisor)) / divisor;

    /// <summary>A month or day that is out of range carries over.</summary>
    public static long DayOf(long year, long month, long day)
    {
        long years = year + Floor(month - 1, 12) - CycleStartYear;
        var first = new DateOnly(CycleStartYear + (int)Modulo(years, YearsPerCycle), (int)Modulo(month - 1, 12) + 1, 1);
        return Floor(years, YearsPerCycle) * DaysPerCycle + first.DayNumber - EpochDayNumber + day - 1;
    }

    public static (long Year, int Month, int Day) DateOf(long day)
    {
        var date = DateOnly.FromDayNumber(EpochDayNumber + CycleStartDay + (int)Modulo(day - CycleStartDay, DaysPerCycle));
        return (date.Year + Floor(day - CycleStartDay, DaysPerCycle) * YearsPerCycle, date.Month, date.Day);
    }

    public static long WeekdayOf(long day) => Modulo(day + EpochWeekday, 7);

    /// <summary>An ISO 8601 week belongs to the year that its Thursday is in.</summary>
    public static (long Year, long Week) IsoWeek(long year, long dayOfYear, long weekday)
    {
        long thursday = DayOf(year, 1, 1) + dayOfYear - Modulo(weekday - 1, 7) + 3;
        long isoYear = DateOf(thursday).Year;
        return (isoYear, (thursday - DayOf(isoYear, 1, 1)) / 7 + 1);
    }
}
