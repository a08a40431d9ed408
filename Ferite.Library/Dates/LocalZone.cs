using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Ferite.Library.Systems;

namespace Ferite.Library.Dates;

/// <summary>How local time stands to UTC at one moment.</summary>
internal readonly record struct ZoneOffset(long Seconds, bool IsSummer, string Name)
{
    public static ZoneOffset Utc => new(0, false, "GMT");
}

/// <summary>A program's time zone: the one that it has named in <c>TZ</c>, or else the process's.</summary>
internal static partial class LocalZone
{
    private const long LatestKnown = 253_402_128_000;
    private const long EarliestKnown = -62_135_424_000;

    public static ZoneOffset At(Frame frame, long timestamp)
    {
        timestamp = Math.Clamp(timestamp, EarliestKnown, LatestKnown);
        if (frame.Program.State<ProgramEnvironment>().TryGetChanged("TZ", out string? name) && name is not null)
            return TimeZoneInfo.TryFindSystemTimeZoneById(name.TrimStart(':'), out TimeZoneInfo? zone) ? In(zone, timestamp) : Fixed(name);

        // Only the C library knows abbreviations such as CEST, and rules that are spelled out in TZ.
        if (!OperatingSystem.IsWindows() && Environment.Is64BitProcess && LocalTime(timestamp, out BrokenDownTime local) != 0)
            return new ZoneOffset(local.Offset, local.IsSummer > 0, Marshal.PtrToStringUTF8(local.Zone) ?? "");
        return In(TimeZoneInfo.Local, timestamp);
    }

    /// <summary>The timestamp of a local time. When the clocks go back and it happens twice, the hint decides.</summary>
    public static long ToTimestamp(Frame frame, long local, bool isSummer)
    {
        long before = At(frame, local - Calendar.SecondsPerDay).Seconds;
        long after = At(frame, local + Calendar.SecondsPerDay).Seconds;
        if (before == after)
            return local - before;
        ZoneOffset first = At(frame, local - before);
        bool fitsFirst = first.Seconds == before;
        bool fitsSecond = At(frame, local - after).Seconds == after;
        return local - (fitsSecond && !(fitsFirst && first.IsSummer == isSummer) ? after : before);
    }

    private static ZoneOffset In(TimeZoneInfo zone, long timestamp)
    {
        var moment = DateTimeOffset.FromUnixTimeSeconds(timestamp);
        long seconds = (long)zone.GetUtcOffset(moment).TotalSeconds;
        bool isSummer = zone.IsDaylightSavingTime(moment);
        return new ZoneOffset(seconds, isSummer, isSummer ? zone.DaylightName : zone.Id == "UTC" ? "UTC" : zone.StandardName);
    }

    /// <summary>A zone such as <c>JST-9</c>, whose hours count westward. Anything else is UTC.</summary>
    private static ZoneOffset Fixed(string name)
    {
        Match match = FixedZone().Match(name);
        int Part(int group) => int.TryParse(match.Groups[group].ValueSpan, out int number) ? number : 0;
        long west = (Part(3) * 3600 + Part(4) * 60) * (match.Groups[2].Value == "-" ? -1 : 1);
        return new ZoneOffset(-west, false, match.Success ? match.Groups[1].Value : "UTC");
    }

    [GeneratedRegex("^([A-Za-z]{3,})([+-]?)([0-9]{1,2})(?::([0-9]{2}))?")]
    private static partial Regex FixedZone();

    [LibraryImport("libc", EntryPoint = "localtime_r")]
    private static partial nint LocalTime(in long timestamp, out BrokenDownTime result);

    /// <summary>The fields of C's <c>struct tm</c> that describe the zone.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 64)]
    private struct BrokenDownTime
    {
        [FieldOffset(32)]
        public int IsSummer;

        [FieldOffset(40)]
        public long Offset;

        [FieldOffset(48)]
        public nint Zone;
    }
}
