using BenchmarkDotNet.Attributes;
using Ferite.Benchmarks.Engines;
using Ferite.Benchmarks.Measuring;

namespace Ferite.Benchmarks.Groups;

public class EmbeddingBenchmarks
{
    public const string RuleFromText = "Compile and run a one-line rule";
    public const string CompiledRule = "Run a compiled rule in a fresh scope";
    public const string HostToScript = "Call from host to script";
    public const string ScriptToHost = "Call from script to .NET";

    private const int Batch = 500;

    // Each operation of a batch adds 0.5 to the result.
    private Func<double> _batch = null!;

    public static IEnumerable<string> Cases => [RuleFromText, CompiledRule, HostToScript, ScriptToHost];

    public static IEnumerable<string> Engines => EngineNames.Scripting;

    [ParamsSource(nameof(Cases))]
    public string Case { get; set; } = "";

    [ParamsSource(nameof(Engines))]
    public string Engine { get; set; } = "";

    [GlobalSetup]
    public void Load() => _batch = Harness.SetUp($"{Case} in {Engine}", () => BatchIn(EngineNames.Create(Engine)), total =>
    {
        if (total != Batch * 0.5)
            throw new BenchmarkException($"{Engine} gives a wrong result for '{Case}'");
    });

    [Benchmark(OperationsPerInvoke = Batch)]
    public double Run() => _batch();

    private Func<double> BatchIn(IEngine engine) => Case switch
    {
        RuleFromText => CountMatches(engine.RuleFromText()),
        CompiledRule => CountMatches(TellsPricesApart(engine.CompiledRule())),
        HostToScript => Sum(engine.ScriptAddition()),
        _ => engine.LoopOverHostAddition(Batch),
    };

    private static Func<bool> TellsPricesApart(Func<double, bool> rule)
    {
        bool isDear = false;
        return () => rule((isDear = !isDear) ? 40 : 30) == isDear;
    }

    private static Func<double> CountMatches(Func<bool> rule) => () =>
    {
        double total = 0;
        for (int i = 0; i < Batch; i++)
            total += rule() ? 0.5 : 0;
        return total;
    };

    private static Func<double> Sum(Func<double, double, double> add) => () =>
    {
        double total = 0;
        for (int i = 0; i < Batch; i++)
            total = add(total, 0.5);
        return total;
    };
}
