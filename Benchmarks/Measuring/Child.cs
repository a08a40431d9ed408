using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace Ferite.Benchmarks.Measuring;

/// <summary>Runs other processes, and gives what they print.</summary>
internal static class Child
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    public static string Run(string command, params string[] arguments)
    {
        using Process process = Start(new ProcessStartInfo(command, arguments) { RedirectStandardOutput = true });
        using var watchdog = new Timer(_ => process.Kill(entireProcessTree: true), null, Patience, Timeout.InfiniteTimeSpan);
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new BenchmarkException($"'{command} {string.Join(' ', arguments)}' ended with status {process.ExitCode}\n{output}");
    }

    public static double[] Numbers(string command, params string[] arguments) =>
        [.. Run(command, arguments).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(word => double.Parse(word, CultureInfo.InvariantCulture))];

    /// <summary>Runs this program again, for what can only be measured in a fresh process.</summary>
    public static double[] NumbersFromSelf(params string[] arguments) => Numbers("dotnet", [typeof(Child).Assembly.Location, .. arguments]);

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception failure)
        {
            throw new BenchmarkException($"cannot run '{start.FileName}'; is it installed? {failure.Message}");
        }
    }
}
