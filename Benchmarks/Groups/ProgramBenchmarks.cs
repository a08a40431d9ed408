using BenchmarkDotNet.Attributes;
using Ferite.Benchmarks.Engines;
using Ferite.Benchmarks.Measuring;

namespace Ferite.Benchmarks.Groups;

public class ProgramBenchmarks
{
    private Func<long> _run = null!;

    public static IEnumerable<string> Cases => BenchmarkProgram.All.Select(program => program.Name);

    public static IEnumerable<string> Engines => [.. EngineNames.Scripting, EngineNames.CSharp];

    [ParamsSource(nameof(Cases))]
    public string Case { get; set; } = "";

    [ParamsSource(nameof(Engines))]
    public string Engine { get; set; } = "";

    [GlobalSetup]
    public void Load()
    {
        BenchmarkProgram program = BenchmarkProgram.All.Single(known => known.Name == Case);
        _run = Harness.SetUp(
            $"{Case} in {Engine}",
            () => Engine == EngineNames.CSharp ? program.InCSharp : EngineNames.Create(Engine).Load(program),
            checksum => program.Check(Engine, checksum));
    }

    [Benchmark]
    public long Run() => _run();
}
