using Ferite.Benchmarks.Engines;
using Ferite.Benchmarks.Measuring;
using Ferite.Benchmarks.Reporting;

namespace Ferite.Benchmarks.Groups;

/// <summary>The same programs in every engine, at their steady state.</summary>
internal static class ProgramsGroup
{
    public static Section Run(Options options)
    {
        IReadOnlyList<BenchmarkProgram> programs = options.Programs;
        if (programs.Count == 0)
            return new Section("", []);
        var results = Harness.Run<ProgramBenchmarks>(options, options.Includes, countsBytes: false);
        double Seconds(BenchmarkProgram program, string engine) => results[(program.Name, engine)].Seconds;
        double Ratio(BenchmarkProgram program, string engine) => Seconds(program, engine) / Seconds(program, EngineNames.Ferite);
        double Mean(string engine) => programs.Select(program => Ratio(program, engine)).GeometricMean();

        string[] others = [.. EngineNames.Peers, EngineNames.CSharp];
        var table = new Table(["Program", EngineNames.Ferite, .. others]);
        foreach (BenchmarkProgram program in programs)
        {
            double own = Seconds(program, EngineNames.Ferite);
            table.Add([program.Name, Units.Time(own), .. others.Select(engine => Units.TimeAgainst(Seconds(program, engine), own))]);
        }

        table.Add(["Geometric mean", "", .. others.Select(engine => Units.Ratio(Mean(engine)))]);
        List<Target> targets =
        [
            Target.AtLeast("Mean speed against native Lua 5.4 (NLua)", 3, [("", Mean(EngineNames.NLua))]),
            Target.AtLeast("Mean speed against IronPython", 5, [("", Mean(EngineNames.IronPython))]),
            Target.AtLeast("Speed of each program against each scripting engine", 1,
                from program in programs from peer in EngineNames.Peers select ($"{program.Name} against {peer}", Ratio(program, peer))),
        ];
        if (programs.Where(program => program.IsTypedNumeric).ToList() is [_, ..] numeric)
            targets.Add(Target.AtMost("Time of each typed numeric program against C#", 2.5, numeric.Select(program => (program.Name, 1 / Ratio(program, EngineNames.CSharp)))));
        return new Section(table.ToString(), targets)
        {
            Chart = RatioChart.Draw(others, [.. programs.Select(program => (program.Name, others.Select(engine => Ratio(program, engine)).ToArray())), ("geometric mean", [.. others.Select(Mean)])]),
        };
    }
}
