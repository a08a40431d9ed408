using Ferite.Tests.Support;

namespace Ferite.Tests.Library;

/// <summary>What the system modules do when the process is the script's own.</summary>
[Parallelizable(ParallelScope.All)]
[Platform("Unix")]
public class CommandSystemTests
{
    [Test]
    public void ChildrenShareTheOutputInOrderAndEndOnABrokenPipe() =>
        Assert.That(Run("""Console.print("a "); Sys.system("yes b | head -1"); Console.println("c");"""), Is.EqualTo(new Command.Result(0, "a b\nc\n")));

    [Test]
    public void StandardInputIsReadByLinesAndCounts() => Assert.That(
        Command.Pipe("é\n\nrest", "-e", """uses "console"; Console.print(Console.readln() + Console.readln() + Console.stdin.read(99) + Console.stdin.eos());"""),
        Is.EqualTo(new Command.Result(0, "é\n\nresttrue")));

    [Test]
    public void ExitFromAThreadEndsABusyScript() => Assert.That(
        Run("""class Quitter extends Thread { function run() { Console.print("bye"); Sys.exit(3); } } new Quitter().start(); while (true) { }"""),
        Is.EqualTo(new Command.Result(3, "bye")));

    [TestCase("while (true) { }")]
    [TestCase("while (true) Sys.sleep(600);")]
    public void ASignalFromOutsideRunsItsHandler(string rest) => Assert.That(
        Run("""
            function leave(number signal) { Console.print(signal); Sys.exit(4); }
            Posix.registerSigHandler(Posix.SIGTERM, "leave", null);
            Sys.system("kill -TERM " + Posix.getpid());
            """ + rest),
        Is.EqualTo(new Command.Result(4, "15")));

    [Test]
    public void ProcessWideSettingsReachTheProgramThatExecStarts() => Assert.That(
        Run("""
            Posix.umask(027);
            object limit = new Posix.Rlimit(Posix.RLIMIT_NOFILE);
            limit.current = 200;
            Console.println(limit.set() and Posix.setgid(Posix.getgid()) and Posix.setuid(Posix.getuid()) and Posix.setsid() == Posix.getpid());
            Console.println(Posix.setPriority(Posix.PRIO_PROCESS, 0, 19) and Posix.getPriority(Posix.PRIO_PROCESS, Posix.getpid()) == 19);
            Console.println("" + Posix.exec("/bin/sh", [1], []) + " " + err.str);
            Directory.setCurrent("/dev");
            Posix.exec("/bin/sh", ["sh", "-c", 'umask; ulimit -n; pwd; echo $WORD; exit 6'], ["WORD" => "given"]);
            """),
        Is.EqualTo(new Command.Result(6, "true\ntrue\nfalse element 0 of the arguments is not a string\n0027\n200\n/dev\ngiven\n")));

    private static Command.Result Run(string script) => Command.Run("-e", """uses "console", "filesystem", "thread"; """ + script);
}
