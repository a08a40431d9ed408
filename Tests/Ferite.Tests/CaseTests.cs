using System.Text;
using Ferite.Hosting;
using Ferite.Runtime;
using Ferite.Tests.Support;
using Microsoft.Scripting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Tests;

/// <summary>
/// Runs each script under Tests/Cases that has a .out file beside it. Its first line may say <c>exit: nonzero</c>
/// or <c>dialect: 0.99</c>. Its working directory is an empty scratch folder.
/// </summary>
[Parallelizable(ParallelScope.All)]
public class CaseTests
{
    // Each run compiles more of the script, and recompiles what gave up in the run before.
    private const int CompiledRuns = 6;

    private static string Folder => Repository.PathTo("Tests", "Cases");

    public static IEnumerable<string> Cases() =>
        Directory.EnumerateFiles(Folder, "*.out", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(Folder, Path.ChangeExtension(path, ".fe"))).Order();

    [TestCaseSource(nameof(Cases))]
    public void Interpreted(string name) => Check(name, FeriteCompilation.Never, runs: 1);

    [TestCaseSource(nameof(Cases))]
    public void Compiled(string name) => Check(name, FeriteCompilation.Eager, CompiledRuns);

    private static void Check(string name, FeriteCompilation compilation, int runs)
    {
        string path = Path.Combine(Folder, name);
        string header = File.ReadLines(path).First();
        string expected = Encoding.Latin1.GetString(File.ReadAllBytes(Path.ChangeExtension(path, ".out")));
        var options = new FeriteOptions { Compilation = compilation, Dialect = header.Contains("dialect: 0.99") ? FeriteDialect.Version099 : FeriteDialect.Standard };
        using var scratch = new ScratchFolder();
        options.WorkingDirectory = scratch.Path;
        using var engine = new TestEngine(options);
        ScriptSource source = engine.Engine.CreateScriptSourceFromFile(path, Encoding.UTF8, SourceCodeKind.Statements);
        CompiledCode code = null;
        for (int run = 1; run <= runs; run++)
        {
            scratch.Clear();
            string failure = FailureOf(() => (code ??= source.Compile()).Execute(engine.Engine.CreateScope()));
            ((FeriteContext)Microsoft.Scripting.Hosting.Providers.HostingHelpers.GetLanguageContext(engine.Engine)).Shutdown();
            Assert.That(failure, header.Contains("exit: nonzero") ? Is.Not.Null : Is.Null, $"run {run}");
            Assert.That(Encoding.Latin1.GetString(engine.TakeOutputBytes()), Is.EqualTo(expected), $"run {run}");
        }
    }

    private static string FailureOf(Func<object> run)
    {
        try
        {
            return run() is long status and not 0 ? $"returned {status}" : null;
        }
        catch (FeriteExitException exit)
        {
            return exit.ExitCode == 0 ? null : exit.Message;
        }
        catch (Exception failure) when (failure is SyntaxErrorException or FeriteException { InnerException: null })
        {
            return failure.ToString();
        }
    }
}
