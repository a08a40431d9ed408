using Ferite.Benchmarks.Reporting;

namespace Ferite.Benchmarks.Groups;

/// <summary>What ten times the work costs.</summary>
internal static class ScalingGroup
{
    public static Section Run(Options options)
    {
        var table = new Table(["Case", $"{ScalingCase.Small:N0} steps", $"{ScalingCase.Large:N0} steps", "Allocated", "Peak of the process"]);
        List<(string, double)> times = [], allocations = [], peaks = [];
        foreach ((string name, string title) in ScalingCase.All.Where(known => options.Includes(known.Name)))
        {
            Console.Error.WriteLine($"scaling of {name}");
            (ScalingCase.Cost small, ScalingCase.Cost large) = ScalingCase.Measure(name);
            double time = large.Seconds / small.Seconds, allocation = large.AllocatedBytes / small.AllocatedBytes, peak = large.PeakBytes / small.PeakBytes;
            table.Add([
                title, Units.Time(small.Seconds), $"{Units.Time(large.Seconds)} ({Units.Ratio(time)})",
                $"{Units.Bytes(large.AllocatedBytes)} ({Units.Ratio(allocation)})", $"{Units.Bytes(large.PeakBytes)} ({Units.Ratio(peak)})"]);
            times.Add((name, time));
            allocations.Add((name, allocation));
            peaks.Add((name, peak));
        }

        return times.Count == 0 ? new Section("", []) : new Section(table.ToString(),
        [
            Target.AtMost("Time for ten times the work", 15, times),
            Target.AtMost("Allocation for ten times the work", 12, allocations),
            Target.AtMost("Peak memory for ten times the work", 12, peaks),
        ]);
    }
}
