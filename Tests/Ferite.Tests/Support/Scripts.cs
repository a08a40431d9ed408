using Ferite.Hosting;
using Ferite.Runtime;
using Microsoft.Scripting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Tests.Support;

/// <summary>Checks short scripts. They can use <c>p(value)</c>, which prints a value and a space.</summary>
internal static class Scripts
{
    private const string Prelude = """ uses "console", "number"; function p(void v) { Console.print("$v "); }""";

    /// <summary>Checks the output interpreted, and over several runs that compile and recompile the script.</summary>
    public static void Expect(string script, string expected, FeriteDialect dialect = FeriteDialect.Standard)
    {
        foreach (FeriteCompilation mode in new[] { FeriteCompilation.Never, FeriteCompilation.Eager })
        {
            using var engine = new TestEngine(new FeriteOptions { Compilation = mode, Dialect = dialect });
            CompiledCode code = engine.Source(script + "\n" + Prelude).Compile();
            for (int run = 1; run <= (mode == FeriteCompilation.Never ? 1 : 5); run++)
            {
                code.Execute(engine.Engine.CreateScope());
                Assert.That(engine.TakeOutput().TrimEnd(), Is.EqualTo(expected), $"{mode}, run {run}");
            }
        }
    }

    /// <summary>What the command would print for a script that fails.</summary>
    public static string Report(string script, FeriteOptions options = null)
    {
        using var engine = new TestEngine(options);
        Exception failure = Assert.Catch(() => engine.Source(script).Execute());
        Assert.That(failure, Is.InstanceOf<FeriteException>().Or.InstanceOf<SyntaxErrorException>());
        return engine.Engine.GetService<ExceptionOperations>().FormatException(failure);
    }
}
