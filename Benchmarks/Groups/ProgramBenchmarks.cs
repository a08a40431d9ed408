using BenchmarkDotNet.Attributes;
using Ferite.Benchmarks.Engines;
using Ferite.Benchmarks.Measuring;

namespace Ferite.Benchmarks.Groups;

public class ProgramBenchmarks
{
    private IEngine? _engine;
    private Func<long> _run = null!;

    public static IEnumerable<string> Cases => BenchmarkProgram.All.Select(program => program.Name);

    public static IEnumerable<string> Engines => [.. EngineNames.Scripting, EngineNames.CSharp];

    [ParamsSource(nameof(Cases))]
    public string Case { get; set; } = "";

    [ParamsSource(nameof(Engines))]
    public string Engine { get; set; } = "";

    [GlobalSetup]
    public void Load() => Harness.SetUp($"{Case} in {Engine}", () =>
    {
        BenchmarkProgram program = BenchmarkProgram.All.Single(known => known.Name == Case);
        _engine = Engine == EngineNames.CSharp ? null : EngineNames.Create(Engine);
        _run = _engine?.Load(program) ?? program.InCSharp;
        return () => program.Check(Engine, _run());
    });

    [Benchmark]
    public long Run() => _run();

    [GlobalCleanup]
    public void Unload() => _engine?.Dispose();
}
