using Ferite.Benchmarks.Engines;
using Ferite.Benchmarks.Measuring;

namespace Ferite.Benchmarks.Groups;

/// <summary>What engines cost in a fresh process. Each evaluates one expression, so that putting work off gains nothing.</summary>
internal sealed record EngineCreation(double FirstSeconds, double SecondSeconds, double BytesEach)
{
    public const string ChildCommand = "--measure-creation";

    private const int KeptEngines = 10;

    public static EngineCreation Measure(string engine, int processes)
    {
        double[][] runs = [.. Enumerable.Range(0, processes).Select(_ => Child.NumbersFromSelf(ChildCommand, engine))];
        double Median(int column) => runs.Select(run => run[column]).Median();
        return new EngineCreation(Median(0), Median(1), Median(2));
    }

    public static void MeasureHere(string name)
    {
        var engines = new List<IEngine>();
        void Create()
        {
            engines.Add(EngineNames.Create(name));
            if (engines[^1].Evaluate("1 + 2") != 3)
                throw new BenchmarkException($"{name} cannot add");
        }

        double first = Timing.Of(Create), second = Timing.Of(Create);
        long before = GC.GetTotalMemory(forceFullCollection: true);
        for (int i = 0; i < KeptEngines; i++)
            Create();
        long managed = GC.GetTotalMemory(forceFullCollection: true) - before;
        Console.WriteLine($"{first} {second} {managed / KeptEngines + engines[^1].NativeBytes}");
    }
}
