using Ferite.Benchmarks.Measuring;
using Ferite.Benchmarks.Reporting;

namespace Ferite.Benchmarks.Groups;

/// <summary>The published command beside the Lua commands and a bare .NET program.</summary>
internal sealed class ProcessesGroup(Options options)
{
    private readonly string _ferite = options.FeriteCommand ?? Publish("Ferite.Cli", "ferite");
    private readonly int _calls = options.IsShort ? 20 : 100;

    public static Section Run(Options options)
    {
        var group = new ProcessesGroup(options);
        Section[] parts = [group.MeasurePrograms(), group.MeasureStartUp()];
        return new Section(string.Join('\n', parts.Select(part => part.Markdown)), [.. parts.SelectMany(part => part.Targets)]);
    }

    private static string Publish(string project, string command)
    {
        Console.Error.WriteLine($"publishing {project}");
        string folder = Repository.PathTo("artifacts", "benchmarks", command);
        Child.Run("dotnet", "publish", Repository.PathTo(project), "-c", "Release", "-o", folder, "--disable-build-servers", "-p:RunAnalyzers=false");
        return Path.Combine(folder, command);
    }

    private static string Save(string name, string script)
    {
        string path = Path.Combine(Directory.CreateDirectory(Repository.PathTo("artifacts", "benchmarks", "scripts")).FullName, name);
        File.WriteAllText(path, script);
        return path;
    }

    private static Action Printing(string expected, string command, params string[] arguments) => () =>
    {
        string output = Child.Run(command, arguments).Trim();
        if (output != expected)
            throw new BenchmarkException($"{command} printed '{output}' for '{expected}'");
    };

    private Section MeasurePrograms()
    {
        if (options.Programs.Count == 0)
            return new Section("", []);
        var table = new Table([$"Process of {_calls} calls", "ferite", "lua5.4", "luajit", "Warm call: ferite", "lua5.4", "luajit"]);
        var rows = new List<(string Name, Times Ferite, Times Lua, Times LuaJit)>();
        foreach (BenchmarkProgram program in options.Programs)
        {
            Console.Error.WriteLine($"{program.Name} as a process");
            string script = Save(program.Name + ".fe", program.Source(".fe") + $$"""
                uses "console", "sys";
                for (number call = 0; call < {{_calls}}; call++) {
                    number start = Sys.timestamp();
                    number checksum = run();
                    Console.println("$checksum ${(Sys.timestamp() - start) * 1000000.0}");
                }
                """);
            string luaScript = Save(program.Name + ".lua", program.Source(".lua") + $"""
                for _ = 1, {_calls} do
                  local start = os.clock()
                  local checksum = run()
                  print(checksum, (os.clock() - start) * 1000000)
                end
                """);
            Times[][] passes = [.. Enumerable.Range(0, Harness.Passes).Select(_ =>
                new[] { Measure(program, _ferite, script), Measure(program, "lua5.4", luaScript), Measure(program, "luajit", luaScript) })];
            Times Best(int command) => new(passes.Min(pass => pass[command].Whole), passes.Min(pass => pass[command].Warm));
            Times own = Best(0), lua = Best(1), luaJit = Best(2);
            rows.Add((program.Name, own, lua, luaJit));
            table.Add([
                program.Name, Units.Time(own.Whole), Units.TimeAgainst(lua.Whole, own.Whole), Units.TimeAgainst(luaJit.Whole, own.Whole),
                Units.Time(own.Warm), Units.TimeAgainst(lua.Warm, own.Warm), Units.TimeAgainst(luaJit.Warm, own.Warm)]);
        }

        double warmMean = rows.Select(row => row.Lua.Warm / row.Ferite.Warm).GeometricMean();
        table.Add([
            "Geometric mean", "", Units.Ratio(rows.Select(row => row.Lua.Whole / row.Ferite.Whole).GeometricMean()),
            Units.Ratio(rows.Select(row => row.LuaJit.Whole / row.Ferite.Whole).GeometricMean()),
            "", Units.Ratio(warmMean), Units.Ratio(rows.Select(row => row.LuaJit.Warm / row.Ferite.Warm).GeometricMean())]);
        return new Section(table.ToString(),
        [
            Target.AtLeast("Mean warm speed against lua5.4", 3, [("", warmMean)]),
            Target.AtLeast("Warm speed of each program against lua5.4", 1, rows.Select(row => (row.Name, row.Lua.Warm / row.Ferite.Warm))),
        ]);
    }

    /// <summary>The script prints a checksum and a time in microseconds for each call.</summary>
    private Times Measure(BenchmarkProgram program, string command, string script)
    {
        double[][] calls = [];
        double whole = Timing.Of(() => calls = [.. Child.Numbers(command, script).Chunk(2)]);
        foreach (double[] call in calls)
            program.Check(Path.GetFileName(command), (long)call[0]);
        return new Times(whole, calls.Skip(_calls / 2).Select(call => call[1] / 1e6).Median());
    }

    private Section MeasureStartUp()
    {
        StartUpScript[] scripts = [.. StartUpScript.All.Where(script => options.Includes(script.Name))];
        if (scripts.Length == 0)
            return new Section("", []);
        Action bare = Printing(StartUpScript.Greeting, Publish("Benchmarks/BareConsole", "BareConsole"));
        double[] times = Timing.Interleaved(options.IsShort ? 21 : 101, [bare, .. scripts.Select(script => Printing(script.Output, _ferite, Save(script.Name + ".fe", script.Text)))]);
        var table = new Table(["Start-up", "Time", "Against a bare .NET program"]);
        table.Add(["A bare .NET console program", Units.Time(times[0]), ""]);
        foreach ((StartUpScript script, double time) in scripts.Zip(times.Skip(1)))
            table.Add([script.Title, Units.Time(time), Units.Ratio(time / times[0])]);
        return new Section(table.ToString(),
            [.. scripts.Zip(times.Skip(1), (script, time) => Target.AtMost($"{script.Title}: time against a bare .NET program", script.MostAgainstBare, [("", time / times[0])]))]);
    }

    private sealed record Times(double Whole, double Warm);
}
