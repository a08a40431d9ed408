using Ferite.Benchmarks.Engines;
using Ferite.Benchmarks.Measuring;
using Ferite.Benchmarks.Reporting;
using Ferite.Hosting;

namespace Ferite.Benchmarks.Groups;

/// <summary>What the limits cost a program that stays within them.</summary>
internal static class LimitsGroup
{
    private const double MostCost = 1.15;
    private const string Watched = "Timeout, MaxMemory and CancellationToken";
    private const string Counted = "MaxSteps";

    public static Section Run(Options options)
    {
        if (options.Programs.Count == 0)
            return new Section("", []);
        var table = new Table(["Program", "No limits", Watched, Counted]);
        var rows = new List<(string Name, double Watched, double Counted)>();
        foreach (BenchmarkProgram program in options.Programs)
        {
            Console.Error.WriteLine($"{program.Name} with limits");
            double[] times = Measure(program, options.IsShort ? 21 : 201);
            rows.Add((program.Name, times[1] / times[0], times[2] / times[0]));
            table.Add([program.Name, Units.Time(times[0]), Units.Ratio(rows[^1].Watched), Units.Ratio(rows[^1].Counted)]);
        }

        double watched = rows.Select(row => row.Watched).GeometricMean(), counted = rows.Select(row => row.Counted).GeometricMean();
        table.Add(["Geometric mean", "", Units.Ratio(watched), Units.Ratio(counted)]);
        return new Section(table.ToString(),
        [
            Target.AtMost($"Mean time with {Watched}", MostCost, [("", watched)]),
            Target.AtMost($"Time of each program with {Watched}", MostCost, rows.Select(row => (row.Name, row.Watched))),
            Target.AtMost($"Mean time with {Counted}", MostCost, [("", counted)]),
            Target.AtMost($"Time of each program with {Counted}", MostCost, rows.Select(row => (row.Name, row.Counted))),
        ]);
    }

    private static double[] Measure(BenchmarkProgram program, int rounds)
    {
        using var cancellation = new CancellationTokenSource();
        using var free = new FeriteEngine();
        using var watched = new FeriteEngine(new FeriteOptions { Timeout = TimeSpan.FromMinutes(1), MaxMemory = 256 << 20, CancellationToken = cancellation.Token });
        using var counted = new FeriteEngine(new FeriteOptions { MaxSteps = 1_000_000_000 });
        Action[] runs = [.. new[] { free, watched, counted }.Select(engine => engine.Load(program)).Select(run => (Action)(() => program.Check(EngineNames.Ferite, run())))];
        Timing.WarmUp(() => Array.ForEach(runs, run => run()));
        return Timing.Interleaved(rounds, runs);
    }
}
