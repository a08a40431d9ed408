using System.Diagnostics;
using Ferite.Benchmarks.Measuring;
using Ferite.Hosting;
using Microsoft.Scripting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Benchmarks.Groups;

/// <summary>Work that a naive implementation makes quadratic. Each case is a function of Scaling.fe that gives back its number of steps.</summary>
internal static class ScalingCase
{
    public const string ChildCommand = "--measure-scaling";
    public const int Small = 100_000;
    public const int Large = 1_000_000;

    private const string Compile = "compile";

    public static IReadOnlyList<(string Name, string Title)> All { get; } =
    [
        ("appendLocal", "Append to a local string"),
        ("appendLocalReading", "Append to a local string, reading in between"),
        ("appendAttribute", "Append to an attribute"),
        ("appendAttributeReading", "Append to an attribute, reading in between"),
        ("appendElement", "Append to an element"),
        ("appendElementReading", "Append to an element, reading in between"),
        ("growWhilePassing", "Grow an array while passing it to a function"),
        ("writeNested", "Write into nested arrays"),
        ("queue", "Push and shift as a queue"),
        ("addAndDeleteKeys", "Add and delete keys"),
        ("evalInLoop", "Eval a new text in a loop"),
        (Compile, "Compile a script, a statement for each step"),
    ];

    public static (Cost Small, Cost Large) Measure(string name)
    {
        Cost[] costs = [.. Child.NumbersFromSelf(ChildCommand, name).Chunk(3).Select(cost => new Cost(cost[0], cost[1], cost[2]))];
        return (costs[0], costs[1]);
    }

    /// <summary>Warms up first: the fixed cost of compiling would hide growth.</summary>
    public static void MeasureHere(string name)
    {
        Func<int, Action> prepare = name == Compile ? Compiling() : Running(name);
        Timing.WarmUp(prepare(Small / 10));
        foreach (int steps in new[] { Small, Large })
        {
            Action work = prepare(steps);
            var times = new List<double>();
            long allocatedBefore = GC.GetTotalAllocatedBytes(precise: true);
            while (times.Count < Harness.Passes || (times.Count < 20 && times.Sum() < 0.5))
            {
                GC.Collect();
                times.Add(Timing.Of(work));
            }

            long allocated = (GC.GetTotalAllocatedBytes(precise: true) - allocatedBefore) / times.Count;
            using var process = Process.GetCurrentProcess();
            Console.WriteLine($"{times.Min()} {allocated} {process.PeakWorkingSet64}");
        }
    }

    private static Func<int, Action> Running(string name)
    {
        var function = FeriteHost.CreateEngine().ExecuteFile(Repository.PathTo("Benchmarks", "Groups", "Scaling.fe")).GetVariable<Func<int, long>>(name);
        return steps => () =>
        {
            if (function(steps) != steps)
                throw new BenchmarkException($"{name} gives a wrong result");
        };
    }

    private static Func<int, Action> Compiling()
    {
        ScriptEngine engine = FeriteHost.CreateEngine();
        return steps =>
        {
            string script = "number total = 0;\n" + string.Concat(Enumerable.Range(0, steps).Select(step => $"total += {step % 1000};\n"));
            return () => engine.CreateScriptSourceFromString(script, SourceCodeKind.Statements).Compile();
        };
    }

    internal sealed record Cost(double Seconds, double AllocatedBytes, double PeakBytes);
}
