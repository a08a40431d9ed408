namespace Ferite.Library.Dates;

/// <summary>Calendar dates and times, and alarms. A timestamp is the seconds since the start of 1970, UTC.</summary>
/// <example>
/// Console.println(Date.localDate(Date.now()).format("%A %e %B %Y, %H:%M"));
/// </example>
internal static class DateModule
{
    public static ModuleDefinition Definition => new(
        "date",
        ["stream"],
        new Export("Date", typeof(DateObject)) { IsPure = true },
        new Export("Alarm", typeof(AlarmObject)));
}
