using Ferite.Benchmarks.Engines;
using Ferite.Benchmarks.Measuring;
using Ferite.Benchmarks.Reporting;

namespace Ferite.Benchmarks.Groups;

/// <summary>What a host pays for engines, rules and calls.</summary>
internal static class EmbeddingGroup
{
    public static Section Run(Options options)
    {
        IReadOnlyList<string> engines = EngineNames.Scripting;
        var creation = engines.ToDictionary(engine => engine, engine => EngineCreation.Measure(engine, options.IsShort ? 3 : 11));
        var results = Harness.Run<EmbeddingBenchmarks>(options, _ => true, countsBytes: true);

        var table = new Table(["Job", .. engines]);
        void AddTimes(string job, Func<string, double> seconds) =>
            table.Add([job, Units.Time(seconds(EngineNames.Ferite)), .. EngineNames.Peers.Select(peer => Units.TimeAgainst(seconds(peer), seconds(EngineNames.Ferite)))]);
        AddTimes("Create the first engine", engine => creation[engine].FirstSeconds);
        AddTimes("Create a second engine", engine => creation[engine].SecondSeconds);
        foreach (string job in EmbeddingBenchmarks.Cases)
            AddTimes(job, engine => results[(job, engine)].Seconds);

        var memory = new Table(["Memory", .. engines]);
        memory.Add(["Held by each engine", .. engines.Select(engine => Units.Bytes(creation[engine].BytesEach))]);
        foreach (string job in EmbeddingBenchmarks.Cases)
            memory.Add([job, .. engines.Select(engine => Units.Bytes(results[(job, engine)].Bytes))]);

        IEnumerable<Target> CallTargets(string job)
        {
            Measured own = results[(job, EngineNames.Ferite)];
            yield return Target.AtLeast($"{job}: speed against each engine", 1, EngineNames.Peers.Select(peer => (peer, results[(job, peer)].Seconds / own.Seconds)));
            yield return new Target($"{job}: allocation", "0 B", Units.Bytes(own.Bytes), own.Bytes == 0);
        }

        double secondEngine = creation[EngineNames.IronPython].SecondSeconds / creation[EngineNames.Ferite].SecondSeconds;
        return new Section($"{table}\n{memory}",
        [
            .. CallTargets(EmbeddingBenchmarks.HostToScript),
            .. CallTargets(EmbeddingBenchmarks.ScriptToHost),
            Target.AtLeast("Speed of creating a second engine against IronPython", 10, [("", secondEngine)]),
        ]);
    }
}
