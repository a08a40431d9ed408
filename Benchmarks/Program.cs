using System.Globalization;
using Ferite.Benchmarks;
using Ferite.Benchmarks.Groups;
using Ferite.Benchmarks.Reporting;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
try
{
    switch (args)
    {
        case ["--help" or "-h"]:
            Console.WriteLine(Options.Usage);
            break;
        case [EngineCreation.ChildCommand, string engine]:
            EngineCreation.MeasureHere(engine);
            break;
        case [ScalingCase.ChildCommand, string name]:
            ScalingCase.MeasureHere(name);
            break;
        default:
            RunGroups(args);
            break;
    }

    return 0;
}
catch (BenchmarkException failure)
{
    Console.Error.WriteLine("error: " + failure.Message);
    return 1;
}

static void RunGroups(string[] arguments)
{
    var groups = new OrderedDictionary<string, Func<Options, Section>>
    {
        ["programs"] = ProgramsGroup.Run,
        ["embedding"] = EmbeddingGroup.Run,
        ["processes"] = ProcessesGroup.Run,
        ["scaling"] = ScalingGroup.Run,
        ["limits"] = LimitsGroup.Run,
    };
    var options = Options.Parse(arguments, groups.Keys);
    var targets = new List<Target>();
    foreach (string name in options.Groups.Count > 0 ? options.Groups : [.. groups.Keys])
    {
        Section section = groups[name](options);
        Console.WriteLine($"\n## {name}\n\n{section.Markdown}");
        targets.AddRange(section.Targets);
        if (options.UpdatesDocs)
            PerformancePage.Update(name, section, options);
    }

    if (targets.Count == 0)
        throw new BenchmarkException("--only names nothing in these groups");
    Console.WriteLine($"## targets\n\n{Target.Tabulate(targets)}\n{targets.Count(target => target.Holds)} of {targets.Count} targets hold.");
}
