using System.Text.Json;
using Ferite.Tests.Support;

namespace Ferite.Checking.Tests;

[Parallelizable(ParallelScope.All)]
public class CommandTests
{
    [Test]
    public void ErrorGivesStatusOneAndNothingRuns()
    {
        using var folder = new ScratchFolder();
        folder.Write("lib/shapes.fe", "uses 'console';\nConsole.println('ran');\nfunction area(number side) { number idle; return side * sdie; }");
        folder.Write("main.fe", "uses 'lib/shapes';\nnumber spare;\narea('wide');\n");
        Assert.That(Command.RunIn(folder, "--check", "main.fe"), Is.EqualTo(new Command.Result(1, """
            main.fe:2:8: warning FE1401: the variable 'spare' is never used
            main.fe:3:6: error FE1304: area takes a number for 'side', not a string
            lib/shapes.fe:3:57: error FE1301: unknown name 'sdie'; did you mean 'side'?

            """)));
    }

    [Test]
    public void WarningsGiveStatusZeroAndCanBeHidden()
    {
        Assert.That(Command.Pipe("number n;", "--check", "-"), Is.EqualTo(new Command.Result(0, "<stdin>:1:8: warning FE1401: the variable 'n' is never used\n")));
        Assert.That(Command.Run("--check", "-w", "--json", "-e", "number n;"), Is.EqualTo(new Command.Result(0, "[]\n")));
    }

    [Test]
    public void JsonHasEachFaultOnceAndGoesOnAfterAnUnreadableFile()
    {
        using var folder = new ScratchFolder();
        folder.Write("both.fe", "uses 'a';\nnumber n = \"é\"; return n;");
        folder.Write("a.fe", "uses 'both';");
        Command.Result result = Command.RunIn(folder, "--check", "--json", "no \"such\".fe", "a.fe", "both.fe");
        JsonElement[] entries = JsonSerializer.Deserialize<JsonElement[]>(result.Output);

        Assert.That((result.Status, entries.Length), Is.EqualTo((1, 2)), result.Output);
        Assert.That((entries[0].GetProperty("file").GetString(), entries[0].GetProperty("code").GetString()), Is.EqualTo(("no \"such\".fe", "FE1006")));
        Assert.That(
            entries[1].EnumerateObject().Select(each => $"{each.Name}={each.Value}"),
            Is.EqualTo(new[] { "file=both.fe", "line=2", "column=12", "endLine=2", "endColumn=15", "severity=error", "code=FE1303", "message=cannot assign a string to 'n', which is a number" }));
    }

    [Test]
    public void RunningAScriptLoadsNoPartOfTheServer()
    {
        Command.Result loaded = Command.Run("-e", "uses 'console', 'clr'; Console.println(System.String.Join(' ', System.AppDomain.CurrentDomain.GetAssemblies()));");
        Assert.That(loaded.Output, Does.Contain("Ferite.Runtime").And.Not.Contain("LanguageServer").And.Not.Contain("OmniSharp"));
    }

    [Test]
    public void OtherLanguagesAreCompiledAndNotRun()
    {
        using var folder = new ScratchFolder();
        folder.Write("good.fy", "say 1;");
        folder.Write("bad.fy", "say 1;\nsay (;");
        folder.Write("helper.py", "print('ran')");
        folder.Write("main.fe", "uses 'helper'; helper.anything();");
        Command.Result result = Command.RunIn(folder, "--check", "good.fy", "bad.fy", "helper.py", "main.fe");
        Assert.That((result.Status, result.Errors), Is.EqualTo((1, "")));
        Assert.That(result.Output, Does.Match(@"\Abad.fy:2:\d+: error FE1001: .+\n\z"));
    }

    [Test]
    public void NoFilesIsABadCommandLine() =>
        Assert.That(Command.Run("--check"), Is.EqualTo(new Command.Result(1, "", "ferite: --check needs the files to check, or - for standard input\n")));
}
