using System.Diagnostics;
using Ferite.Tests.Support;

namespace Ferite.Languages.Tests;

internal sealed class CommandTests
{
    private const string Console = "package console := import(\"console\"); ";

    [TestCase("", "p.fy", "say 6 * 7; exit 4;", 4, "42\n", "")]
    [TestCase("", "p.fy", "say 1;\nsay x;", 2, "1\n", "p.fy:2:5: error: 'x' is not defined\n    say x;\n        ^\n")]
    [TestCase("", "p.fy", "func f { f; } f;", 2, "", "p.fy:1:10: error: calls are nested too deeply")]
    [TestCase("-c", "p.fy", "say 1;", 0, "", "")]
    [TestCase("--timeout 0.2", "p.fy", "while 1 { }", 2, "", "error: the time limit of 0.2 s was exceeded")]
    [TestCase("-P console", "p.fy", "say 1;", 1, "", "ferite: --preload is for ferite scripts, not for Fype")]
    [TestCase("-w", "p.sc", Console + "func main() : int { console.Log(\"hi\"); return 1 + 1 * 3; }", 6, "hi", "")]
    [TestCase("", "p.sc", Console + "func main() { console.Log(\"hi\");\n1 + true; }", 1, "", "p.sc:2:3: error: '+' needs two numbers")]
    [TestCase("", "p.sc", "func Main() { }", 1, "", "p.sc:1:1: error: there is no 'func main()'")]
    [TestCase("", "p.sc", "func main() { main(); }", 2, "", "p.sc:1:15: error: calls are nested too deeply")]
    [TestCase("--timeout 0.2", "p.sc", "func main() { while true do { } }", 2, "", "error: the time limit of 0.2 s was exceeded")]
    [TestCase("--max-memory 20", "p.sc", "func main() { [9000000]int; }", 2, "", "error: the memory limit of 20 MB was exceeded")]
    [TestCase("--max-memory 20", "p.sc", "type L := struct { l : L } func main() { var l : L; while true do l := L{l}; }", 2, "", "error: the memory limit of 20 MB was exceeded")]
    [TestCase("--sandbox", "p.sc", "package p := import(\"../p\");", 1, "", "p.sc:1:21: error: cannot find the package \"../p\" in the folders that the sandbox allows")]
    public void RunsByExtension(string options, string file, string script, int status, string output, string errors)
    {
        using var folder = new ScratchFolder();
        folder.Write(file, script);
        Command.Result result = Command.RunIn(folder, [.. options.Split(' ', StringSplitOptions.RemoveEmptyEntries), file]);
        Assert.That(result.Errors, errors.Length == 0 ? Is.Empty : Does.StartWith(errors));
        Assert.That((result.Status, result.Output), Is.EqualTo((status, output)));
    }

    [Test]
    public void AFeriteScriptLoadsNeitherLanguage()
    {
        const string Script = """
            uses "console", "clr";
            object loaded = System.AppDomain.CurrentDomain.GetAssemblies();
            for (number i = 0; i < loaded.Length; i++) Console.println(loaded[i].FullName);
            """;
        Assert.That(Command.Run("-e", Script).Output, Does.Contain("Ferite.Runtime").And.Not.Contain("Ferite.Languages"));
    }

    [Test]
    public void TheSampleRunsInItsOwnHostAndInTheCommand()
    {
        var expected = new Command.Result(0, "Primes below 32: 11\n2 3* 5* 7* 11* 13* 17* 19* 23 29* 31*\n");
        Assert.That(Command.Run(new ProcessStartInfo(Path.Combine(AppContext.BaseDirectory, "FourLanguages"))), Is.EqualTo(expected));
        Assert.That(Command.Run(Path.Combine(AppContext.BaseDirectory, "Scripts", "main.fe")), Is.EqualTo(expected));
    }
}
