namespace Ferite.Benchmarks.Reporting;

internal static class Units
{
    public static string Time(double seconds) => seconds switch
    {
        >= 1 => ThreeDigits(seconds) + " s",
        >= 1e-3 => ThreeDigits(seconds * 1e3) + " ms",
        >= 1e-6 => ThreeDigits(seconds * 1e6) + " µs",
        _ => ThreeDigits(seconds * 1e9) + " ns",
    };

    /// <summary>A peer's time and its ratio to ferite's, in bold where ferite loses.</summary>
    public static string TimeAgainst(double peer, double own) => $"{Time(peer)} ({(peer < own ? $"**{Ratio(peer / own)}**" : Ratio(peer / own))})";

    public static string Bytes(double bytes) => bytes switch
    {
        >= 1 << 20 => ThreeDigits(bytes / (1 << 20)) + " MB",
        >= 1 << 10 => ThreeDigits(bytes / (1 << 10)) + " KB",
        _ => $"{bytes:0} B",
    };

    public static string Ratio(double ratio) => ThreeDigits(ratio) + "x";

    private static string ThreeDigits(double value) => value >= 100 ? $"{value:N0}" : value >= 10 ? $"{value:0.0}" : $"{value:0.00}";
}
