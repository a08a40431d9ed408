using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using Perfolizer.Horology;

namespace Ferite.Benchmarks.Measuring;

/// <summary>Runs a class of benchmarks with BenchmarkDotNet. The class has the parameters <c>Case</c> and <c>Engine</c>, and warms itself up.</summary>
internal static class Harness
{
    /// <summary>A shared machine has slow spells of several seconds, so everything is measured this often and its best time counts.</summary>
    public const int Passes = 3;

    // BenchmarkDotNet makes its own objects for each pass, and warming up takes longer than measuring.
    private static readonly Dictionary<string, Delegate> Warm = [];

    public static Dictionary<(string Case, string Engine), Measured> Run<T>(Options options, Func<string, bool> includes, bool countsBytes)
    {
        var best = Enumerable.Range(0, Passes).SelectMany(_ => RunOnce<T>(options, includes, countsBytes))
            .GroupBy(result => result.Key, result => result.Value)
            .ToDictionary(passes => passes.Key, passes => passes.MinBy(pass => pass.Seconds)!);
        Warm.Clear();
        return best;
    }

    /// <summary>Loads some work and checks its results until it is warm. BenchmarkDotNet would lose the cause of a failure, so this ends the run.</summary>
    public static Func<T> SetUp<T>(string title, Func<Func<T>> load, Action<T> check)
    {
        if (Warm.GetValueOrDefault(title) is Func<T> known)
            return known;
        Console.Error.WriteLine(title);
        try
        {
            Func<T> work = load();
            GC.Collect();
            Timing.WarmUp(() => check(work()));
            return (Func<T>)(Warm[title] = work);
        }
        catch (Exception failure)
        {
            Console.Error.WriteLine("error: " + (failure is BenchmarkException ? failure.Message : failure));
            Environment.Exit(1);
            throw;
        }
    }

    private static Dictionary<(string Case, string Engine), Measured> RunOnce<T>(Options options, Func<string, bool> includes, bool countsBytes)
    {
        Job job = Job.Default
            .WithToolchain(new InProcessNoEmitToolchain(TimeSpan.FromMinutes(10), logOutput: false))
            .WithIterationTime(TimeInterval.FromMilliseconds(options.IsShort ? 50 : 250))
            .WithMinInvokeCount(1)
            .WithUnrollFactor(1)
            .WithWarmupCount(options.IsShort ? 0 : 5)
            .WithIterationCount(options.IsShort ? 3 : 15)
            .WithEvaluateOverhead(false)
            .WithGcForce(false);
        var log = new AccumulationLogger();
        ManualConfig config = ManualConfig.CreateEmpty()
            .AddJob(job)
            .AddLogger(log)
            .AddColumnProvider(DefaultColumnProviders.Instance)
            .AddFilter(new SimpleFilter(benchmark => includes(KeyOf(benchmark).Case)))
            .WithArtifactsPath(Repository.PathTo("artifacts", "benchmarks"))
            .WithOptions(ConfigOptions.StopOnFirstError);
        if (countsBytes)
            config.AddDiagnoser(new MemoryDiagnoser(new MemoryDiagnoserConfig(displayGenColumns: false)));
        Summary summary = BenchmarkRunner.Run<T>(config);
        if (summary.HasCriticalValidationErrors || summary.Reports.IsEmpty || summary.Reports.Any(report => report.ResultStatistics is null))
            throw new BenchmarkException("BenchmarkDotNet failed:\n" + string.Join('\n', log.GetLog().Split('\n').TakeLast(80)));
        return summary.Reports.ToDictionary(
            report => KeyOf(report.BenchmarkCase),
            report => new Measured(report.ResultStatistics!.Median / 1e9, report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase) ?? double.NaN));
    }

    private static (string Case, string Engine) KeyOf(BenchmarkCase benchmark) => ((string)benchmark.Parameters["Case"], (string)benchmark.Parameters["Engine"]);
}

/// <summary>The cost of one operation.</summary>
internal sealed record Measured(double Seconds, double Bytes);
