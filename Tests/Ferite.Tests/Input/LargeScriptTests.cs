using System.Diagnostics;
using Ferite.Compiler.Syntax;
using Ferite.Hosting;
using Ferite.Runtime.Diagnostics;
using Ferite.Tests.Support;

namespace Ferite.Tests.Input;

/// <summary>Scripts that could exhaust the stack or memory run in a child, under caps on time and heap.</summary>
public class LargeScriptTests
{
    private const int TooDeep = TokenReader.MaxNesting + 1;

    // The body of `function f(number x)`, and what it gives when x is 1.
    private static readonly Dictionary<string, Func<(string Body, long Result)>> Bodies = new()
    {
        ["statements"] = () => ($"number n; {Repeat("n += x;\n", 50_000)} return n;", 50_000),
        ["variables"] = () => ($"number v0 = x; {Each(10_000, i => $"number v{i} = v{i - 1} + 1;\n")} return v10000;", 10_001),
        ["sum"] = () => ($"return x{Repeat(" + x * 2", 5_000)};", 10_001),
        ["conjunction"] = () => ($"return x{Repeat(" && x > 0", 5_000)} ? 1 : 0;", 1),
        ["concatenation"] = () => ($"return (''{Repeat(" + x + ','", 2_500)}).length();", 5_000),
        ["interpolation"] = () => ($"return \"{Repeat("$x,", 5_000)}\".length();", 10_000),
        ["parenthesised to the left"] = () => ($"return {Repeat("(", 5_000)}x{Repeat(" + x)", 5_000)};", 5_001),
        ["parenthesised to the right"] = () => ($"return {Repeat("x + (", 5_000)}x{Repeat(")", 5_000)};", 5_001),
        ["method chain"] = () => ($"return x{Repeat(".abs()", 5_000)};", 1),
        ["else-ifs"] = () => ($"{Each(2_000, i => $"if (x + 1999 == {i}) return {i};\nelse ")} return 0;", 2_000),
        ["else-ifs in braces"] = () => ($"{Each(2_000, i => $"if (x + 1999 == {i}) {{ return {i}; }} else {{\n")}{Repeat("}", 2_000)}", 2_000),
        ["conditionals"] = () => ($"return {Each(2_000, i => $"x + 1999 == {i} ? {i} :\n")} 0;", 2_000),
        ["cases"] = () => ($"switch (x + 1999) {{ {Each(2_000, i => $"case {i}: return {i};\n")} }}", 2_000),
        ["literal"] = () => ($"array a = [{Each(100_000, i => $"{i},")}]; return a[-1] + x;", 100_001),
        ["computed literal"] = () => ($"array a = [{Each(100_000, i => $"'k{i}' => x + {i},")}]; return a['k100000'];", 100_001),
        ["arguments"] = () => ($"return count(x{Repeat(", x", 5_000)});", 5_001),
    };

    private static readonly Dictionary<string, Func<string>> TooNested = new()
    {
        ["parentheses"] = () => Repeat("(", 5_000_000),
        ["blocks"] = () => Repeat("{", TooDeep) + Repeat("}", TooDeep),
        ["arrays"] = () => Repeat("[", TooDeep) + Repeat("]", TooDeep) + ";",
        ["negations"] = () => Repeat("!", TooDeep) + "1;",
        ["members"] = () => "a" + Repeat(".a", TooDeep) + ";",
        ["closures"] = () => Repeat("closure {", TooDeep) + Repeat("};", TooDeep),
        ["namespaces"] = () => Repeat("namespace A {", TooDeep) + Repeat("}", TooDeep),
        ["strings"] = () => Repeat("\"${", TooDeep) + "1" + Repeat("}\"", TooDeep) + ";",
    };

    private static IEnumerable<string> Shapes => Bodies.Keys;

    private static IEnumerable<string> Nestings => TooNested.Keys;

    /// <summary>Each body runs as startup code, then as a function often enough to be compiled if it can be.</summary>
    [TestCaseSource(nameof(Shapes))]
    public void RunsInTheCommand(string shape)
    {
        (string body, long result) = Bodies[shape]();
        using var folder = new ScratchFolder();
        folder.Write("startup.fe", $"number x = 1; {body}");
        folder.Write("main.fe", Program(body) + "number last; for (number i = 0; i < 4; i++) last = f(1); Console.print(\"${include('startup.fe')} $last\");");
        Assert.That(RunCapped(folder, "--compile", "eager", "main.fe"), Is.EqualTo(new Command.Result(0, $"{result} {result}")));
    }

    [TestCase("sum")]
    [TestCase("else-ifs")]
    [TestCase("conditionals")]
    public void RunsWhenHot(string shape)
    {
        (string body, long result) = Bodies[shape]();
        using var folder = new ScratchFolder();
        folder.Write("main.fe", Program(body) + "number total; for (number i = 0; i < 700; i++) total += f(1); Console.print(total);");
        Assert.That(RunCapped(folder, "main.fe"), Is.EqualTo(new Command.Result(0, $"{700 * result}")));
    }

    [TestCase("statements")]
    [TestCase("sum")]
    [TestCase("concatenation")]
    [TestCase("else-ifs")]
    [TestCase("literal")]
    public void RunsOnAHostsSmallStack(string shape)
    {
        (string body, long result) = Bodies[shape]();
        object outcome = null;
        void Run()
        {
            try
            {
                outcome = FeriteHost.CreateEngine(new FeriteOptions { Compilation = FeriteCompilation.Eager }).Execute(Program(body) + "f(1); f(1)");
            }
            catch (Exception failure)
            {
                outcome = failure;
            }
        }

        var thread = new Thread(Run, 512 << 10);
        thread.Start();
        thread.Join();
        Assert.That(outcome, Is.EqualTo(result));
    }

    [TestCaseSource(nameof(Nestings))]
    public void DeeperNestingIsAShortError(string nesting) => AssertRefused(TooNested[nesting](), $"nested more than {TokenReader.MaxNesting} levels deep");

    [Test]
    public void ALongerScriptIsAShortError() => AssertRefused(new string(';', SourceText.MaxLength + 1), $"longer than {SourceText.MaxLength} characters");

    [Test]
    public void ManyOpenBlocksAreOneError() => AssertRefused(Repeat("{", 5_000) + Repeat("1;", 50_000), "never closed");

    private static void AssertRefused(string script, string cause)
    {
        using var folder = new ScratchFolder();
        folder.Write("main.fe", script);
        Command.Result result = RunCapped(folder, "main.fe");
        Assert.That(result.Errors, Does.StartWith("main.fe:1:").And.Contain(cause).And.Length.LessThan(600));
        Assert.That(result.Status, Is.EqualTo(1));
    }

    private static Command.Result RunCapped(ScratchFolder folder, params string[] arguments) =>
        Command.Run(new ProcessStartInfo(Command.Executable, arguments) { WorkingDirectory = folder.Path, Environment = { ["DOTNET_GCHeapHardLimit"] = "0x40000000" } });

    private static string Program(string body) =>
        $"uses 'console', 'string', 'number'; function count(...) return arguments().size(); function f(number x) {{ {body} }}\n";

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static string Each(int count, Func<int, string> write) => string.Concat(Enumerable.Range(1, count).Select(write));
}
