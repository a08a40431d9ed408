using Ferite.Tests.Support;

namespace Ferite.Tests.Safety;

internal sealed class CommandLimitTests
{
    [TestCase("string s = 'x'; while (true) s += s;")]
    [TestCase("string s; while (true) iferr s += 'some more text'; fix { }")]
    [TestCase("array a; while (true) a[] = 1;")]
    [TestCase("array a; for (number i = 0; ; i++) a[\"key$i\"] = [i];")]
    [TestCase("class N { object next; } object head; while (true) { object n = new N(); n.next = head; head = n; }")]
    [TestCase("array a = ['text']; for (number i = 0; i < 60; i++) a = [a, a]; Console.println(a);")]
    [TestCase("string s = 'a'; for (number i = 0; i < 16; i++) s += s; s =~ s/(?=(.*))/\\1/g;")]
    [TestCase("for (number i = 0; ; i++) eval(\"function f$i() { return $i; }\");")]
    public void MemoryIsLimited(string script)
    {
        Command.Result result = CappedCommand.Run(script, "--max-memory", "20");
        Assert.That(result.Errors, Does.Match(@"^<\w+>:1:\d+: error: the memory limit of 20 MB was exceeded"));
        Assert.That(result.Status, Is.EqualTo(2));
    }

    [Test]
    public void GarbageDoesNotCountAsMemory() => Assert.That(
        CappedCommand.Run("for (number i = 0; i < 3000; i++) { array a; for (number j = 0; j < 2000; j++) a[] = j; } Console.print('done');", "--max-memory=10"),
        Is.EqualTo(new Command.Result(0, "done")));

    [TestCase("while (true) { }")]
    [TestCase("uses 'clr'; System.Threading.Thread.Sleep(600000);")]
    [TestCase("class A { function destructor() { while (true) { } } } object a = new A(); while (true) { }")]
    [TestCase("class A { function destructor() { while (true) { } } } object a = new A();")]
    public void TimeIsLimited(string script)
    {
        Command.Result result = CappedCommand.Run(script, "--timeout", "1.5");
        Assert.That(result.Errors.Split('\n').Where(line => line.Contains("error:")), Has.Exactly(1).Items.And.All.EndsWith("error: the time limit of 1.5 s was exceeded"));
        Assert.That(result.Status, Is.EqualTo(2));
    }

    [Test]
    [Platform("Linux")]
    public void CtrlCSaysWhereAndLosesNoOutput()
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(Path.Combine(folder.Path, "spin.fe"), """
            uses "console", "filesystem";
            object log = File.create("log");
            log.write("kept");
            function spin() { Console.println("started"); while (true) { } }
            spin();
            """);

        // A shell starts background commands with the signal ignored.
        Command.Result result = Command.Shell(folder, """
            env --default-signal=INT "$FERITE" spin.fe >out & until grep -qs started out; do sleep 0.02; done; kill -INT $!; wait $!; echo $?; cat log
            """);
        Assert.That(result.Output, Is.EqualTo("2\nkept"));
        Assert.That(result.Errors, Does.Match(@"^spin.fe:4:\d+: error: the script was interrupted").And.Contain("spin.fe:5"));
    }

    [TestCase("--timeout", "soon")]
    [TestCase("--timeout", "0")]
    [TestCase("--max-memory", "-5")]
    public void ABadAmountIsRefused(string option, string amount)
    {
        Command.Result result = Command.Run(option, amount, "-e", "1;");
        Assert.That((result.Status, result.Errors.StartsWith($"ferite: {option} needs a number", StringComparison.Ordinal)), Is.EqualTo((1, true)));
    }
}
