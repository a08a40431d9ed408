using Ferite.Tests.Support;

namespace Ferite.Tests.Interactive;

public sealed class PipedSessionTests
{
    [Test]
    public void ShowsValuesAndKeepsDeclarations()
    {
        const string Input = """
            number n = 20
            function f(number x)
            {
                return x +
                    1;
            }
            f(n)
            function f(number x) { return 2 * x; }
            f(n)
            class A { function m() { return "old"; } }
            object a = new A()
            class A { function m() { return "new"; } }
            [a.m(), new A().m()]
            string line = Console.readln()
            this is data
            line.trim("\n")
            """;
        Assert.That(Command.Pipe(Input, "-i"), Is.EqualTo(new Command.Result(0, "21\n40\n[ \"old\", \"new\" ]\n\"this is data\"\n")));
    }

    [Test]
    public void ErrorsAndLimitsLoseNothing()
    {
        Command.Result result = Command.Pipe("number n = 1; n++; n / 0\n1 +* 2\nwhile (true) { }\nn\nfunction f() {", "-i", "--timeout", "3");

        Assert.That((result.Status, result.Output), Is.EqualTo((0, "2\n")));
        Assert.That(result.Errors, Does.StartWith("<entry 1>:1:22: error: division by zero").And.Contain("<entry 2>:1:4: error: expected an expression"));
        Assert.That(result.Errors, Does.Contain("time limit").And.Contain("<entry 5>:1:14: error: this '{' is never closed"));
        Assert.That(result.Errors, Has.None.EqualTo('\e'));
    }

    [TestCase("Sys.exit(7)", 7)]
    [TestCase("exit", 0)]
    public void LeavingRunsDestructors(string entry, int status) => Assert.That(
        Command.Pipe($"class A {{ destructor() {{ Console.println('gone'); }} }}\nobject a = new A()\n{entry}\n1\n", "-i"),
        Is.EqualTo(new Command.Result(status, "gone\n")));

    [Test]
    public void AMissingPreloadEndsTheSession()
    {
        Command.Result result = Command.Run("-i", "-P", "absent");

        Assert.That(result.Status, Is.Not.Zero);
        Assert.That(result.Errors, Does.Contain("absent"));
    }

    [Test]
    public void AScriptDoesNotLoadTheEditor()
    {
        const string Script = """
            uses "console", "clr";
            object loaded = System.AppDomain.CurrentDomain.GetAssemblies();
            for (number i = 0; i < loaded.Length; i++)
                Console.println(loaded[i].FullName);
            """;
        Assert.That(Command.Pipe(Script).Output, Does.Contain("Ferite.Hosting").And.Not.Contain("PrettyPrompt"));
    }
}
