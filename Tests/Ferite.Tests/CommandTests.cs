using Ferite.Tests.Support;
using static Ferite.Tests.Support.Command;

namespace Ferite.Tests;

[Parallelizable(ParallelScope.All)]
public class CommandTests
{
    private const string PrintArguments = "uses 'console'; Console.print(argv);";

    [Test]
    public void TheReadmeSampleRuns() => Assert.That(
        Command.Run(Repository.PathTo("Samples", "tour.fe")),
        Is.EqualTo(new Command.Result(0, "[ 'to' => 2, 'be' => 2, 'or' => 1, 'not' => 1 ]\nday 30 of month 06\ncaught: division by zero\n")));

    [TestCase("a", "-b")]
    [TestCase("--", "a", "-b")]
    public void ArgumentsFollowTheScript(params string[] arguments)
    {
        using var folder = new ScratchFolder();
        string script = folder.Write("my scripts é/a.fe", "#!/usr/bin/env ferite\n" + PrintArguments);
        Assert.That(Run([script, .. arguments]), Is.EqualTo(new Result(0, """[ "a", "-b" ]""")));
    }

    [TestCase("-", "x")]
    [TestCase("--", "x")]
    public void TheScriptCanBePipedIn(params string[] arguments) => Assert.That(Pipe(PrintArguments, arguments), Is.EqualTo(new Result(0, """[ "x" ]""")));

    [TestCase("-e", "return 7;")]
    [TestCase("-ereturn 7;")]
    [TestCase("--execute", "return 7;")]
    [TestCase("--execute=return 7;", "argument")]
    public void CodeCanBeGivenDirectly(params string[] arguments) => Assert.That(Run(arguments), Is.EqualTo(new Result(7, "")));

    [TestCase("-Ilib", "-Pconsole")]
    [TestCase("--include", "lib", "--preload", "console")]
    public void IncludeAndPreload(params string[] options)
    {
        using var folder = new ScratchFolder();
        folder.Write("lib/tool.fe", "function tool() return 'found';");
        Assert.That(RunIn(folder, [.. options, "-e", "uses 'tool'; Console.print(tool());"]), Is.EqualTo(new Result(0, "found")));
    }

    [TestCase("number n; n = 3;", 0)]
    [TestCase("return 2.5;", 0)]
    [TestCase("return 1 +;", 1)]
    [TestCase("return 0", 1)]
    [TestCase("uses 'absent';", 1)]
    [TestCase("raise new Error('x', 9);", 2)]
    [TestCase("function f() return 1 + f(); f();", 2)]
    public void ExitStatus(string code, int status)
    {
        Result result = Run("-e", code);
        Assert.That(result.Status, Is.EqualTo(status));
        Assert.That(result.Errors, status == 0 ? Is.Empty : Does.StartWith("<command line>:1:").And.Not.Contain("Ferite."));
    }

    [Test]
    public void CompileOnlyRunsNothing()
    {
        Assert.That(Run("-c", "-e", "uses 'console'; class A { static constructor { Console.print(1); } } return 3;"), Is.EqualTo(new Result(0, "")));
        Assert.That(Run("--compile-only", "-e", "class A extends Absent { }").Status, Is.EqualTo(1));
    }

    [Test]
    public void WarningsCanBeHidden()
    {
        Assert.That(Run("-e", "break;").Errors, Does.Contain("warning"));
        Assert.That(Run("-w", "-e", "break;"), Is.EqualTo(new Result(0, "")));
    }

    [Test]
    public void DialectIsAnOption() => Assert.That(Run("--dialect", "0.99", "-e", "1 == 'a';").Status, Is.EqualTo(2));

    [TestCase("-h", "Usage: ferite")]
    [TestCase("--help", "Usage: ferite")]
    [TestCase("--version", "ferite ")]
    public void HelpAndVersion(string option, string start) => Assert.That(Run(option), Has.Property("Status").Zero.And.Property("Output").StartWith(start));

    [TestCase("--absent", "unknown option '--absent'")]
    [TestCase("-I", "-I needs a value")]
    [TestCase("--dialect=2", "unknown dialect '2'")]
    [TestCase("absent.fe", "cannot read 'absent.fe': there is no such file")]
    public void ABadCommandLineIsExplained(string argument, string message) =>
        Assert.That(Run(argument), Has.Property("Status").EqualTo(1).And.Property("Errors").Contain(message));

    [Test]
    [Platform(Exclude = "Win")]
    public void AClosedPipeEndsTheRunQuietly()
    {
        using var folder = new ScratchFolder();
        folder.Write("yes.fe", "uses 'console'; while (true) iferr { Console.println('y'); } fix { }");
        Assert.That(Shell(folder, "\"$FERITE\" yes.fe | head -n 1"), Is.EqualTo(new Result(0, "y\n")));
    }

    [Test]
    [Platform(Exclude = "Win")]
    public void OutputAndErrorsKeepTheirOrderInOneFile()
    {
        using var folder = new ScratchFolder();
        folder.Write("a.fe", "uses 'console'; Console.print(1); Console.printErr(2); Console.print(3);");
        Assert.That(Shell(folder, "{ printf 0; \"$FERITE\" a.fe; printf 4; } > log 2>&1; cat log").Output, Is.EqualTo("01234"));
    }
}
