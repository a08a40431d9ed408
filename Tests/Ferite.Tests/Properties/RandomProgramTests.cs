using Ferite.Hosting;
using Ferite.Tests.Properties.Programs;
using Ferite.Tests.Support;
using Microsoft.Scripting;

namespace Ferite.Tests.Properties;

/// <summary>The interpreter is the reference for compiled code.</summary>
public class RandomProgramTests
{
    private static IEnumerable<uint> Seeds => Seeded.Seeds(8);

    [TestCaseSource(nameof(Seeds))]
    public void CompilingChangesNothing(uint seed)
    {
        string program = new ProgramWriter(new Choices(Seeded.Source(seed))).Write();
        string expected = Outcome(program, FeriteCompilation.Never, hasLimits: true);
        Assert.That(expected, Does.EndWith("done\n"), program);

        // Limits change the code that is generated.
        bool hasLimits = seed % 4 == 3;
        foreach (FeriteCompilation mode in new[] { FeriteCompilation.Eager, FeriteCompilation.Adaptive })
        {
            if (Outcome(program, mode, hasLimits) == expected)
                continue;
            string Difference(string script) => FirstDifference(Outcome(script, FeriteCompilation.Never, hasLimits: true), () => Outcome(script, mode, hasLimits));
            string reduced = Reducer.Reduce(program, script => Difference(script) is not null);
            Assert.Fail($"{mode}{(hasLimits ? " with limits" : "")}: {Difference(reduced)}\n{reduced}");
        }
    }

    private static string FirstDifference(string interpreted, Func<string> compiled)
    {
        if (!interpreted.EndsWith("done\n", StringComparison.Ordinal))
            return null;
        return interpreted.Split('\n').Zip(compiled().Split('\n')).Where(lines => lines.First != lines.Second)
            .Select(lines => $"printed «{lines.Second}» for «{lines.First}»").FirstOrDefault();
    }

    private static string Outcome(string program, FeriteCompilation mode, bool hasLimits)
    {
        using var engine = new TestEngine(new FeriteOptions { Compilation = mode, MaxSteps = hasLimits ? 10_000_000 : null });
        try
        {
            engine.Source(program).Execute();
            return engine.TakeOutput();
        }
        catch (Exception failure)
        {
            return engine.TakeOutput() + (failure is SyntaxErrorException syntax ? $"line {syntax.Line}: {syntax.Message}" : failure.ToString().ReplaceLineEndings(" "));
        }
    }
}
