using System.IO.Pipes;
using System.Text;
using Ferite.Hosting;
using Ferite.Runtime;
using Ferite.Tests.Support;

namespace Ferite.Tests.Library;

/// <summary>What the system modules share with a host, and what they must keep from it.</summary>
[Parallelizable(ParallelScope.All)]
public class HostedSystemTests
{
    [Test]
    public void DirectoryAndEnvironmentBelongToOneProgram()
    {
        using var scratch = new ScratchFolder();
        scratch.Write("inner/file", "found");
        string before = Environment.CurrentDirectory;
        using var engine = EngineIn(scratch);
        engine.Source("""Directory.setCurrent("inner"); Sys.env.write("FERITE_OWN", "mine"); Sys.system('cat file; echo " $FERITE_OWN"; echo oops >&2');""").Execute();
        engine.Source("""Console.println("<" + Sys.env.read("FERITE_OWN") + ">" + (File.open("file") == null));""").Execute();
        Assert.That(engine.TakeOutput(), Is.EqualTo("found mine\n<>true\n"));
        Assert.That(engine.Errors, Is.EqualTo("oops\n"));
        Assert.That((Environment.CurrentDirectory, Environment.GetEnvironmentVariable("FERITE_OWN")), Is.EqualTo((before, (string)null)));
    }

    [Test]
    public void InputComesFromWhatTheHostHasSetAndIsSharedByPrograms()
    {
        using var scratch = new ScratchFolder();
        using var engine = EngineIn(scratch);
        engine.Engine.Runtime.IO.SetInput(new MemoryStream([0xFF, 10, 0xC3, 0xA9, 10]), Encoding.UTF8);
        engine.Source("Console.print(Console.readln());").Execute();
        engine.Source("Console.print(Sys.stdin().readln());").Execute();
        engine.Engine.Runtime.IO.SetInput(Stream.Null, new StringReader("x"), Encoding.Unicode);
        engine.Source("Console.print(Console.readln() + Console.stdin.eos());").Execute();
        Assert.That(engine.TakeOutputBytes(), Is.EqualTo((byte[])[0xFF, 10, 0xC3, 0xA9, 10, .. "xtrue"u8]));
    }

    [Test]
    public void DroppedFilesAreFlushedAndDestructorsCanStillWrite()
    {
        using var scratch = new ScratchFolder();
        using var engine = EngineIn(scratch);
        engine.Source("""
            class Log {
                object file = File.create("log");
                function destructor() { .file.write("bye"); }
            }
            function drop() { File.create("dropped").write("no newline"); new Log(); }
            drop();
            """).Execute();
        for (int i = 0; i < 2; i++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        engine.Engine.Runtime.Shutdown();
        Assert.That(File.ReadAllText(Path.Combine(scratch.Path, "dropped")), Is.EqualTo("no newline"));
        Assert.That(File.ReadAllText(Path.Combine(scratch.Path, "log")), Is.EqualTo("bye"));
    }

    [TestCase("while (not from.eos()) to.write(from.read(1001));")]
    [TestCase("while (not from.eos()) to.write(from.readln());")]
    [TestCase("while (not from.eos()) to.putc(from.getc());")]
    [TestCase("to.write(from.toString());")]
    public void RandomBytesSurviveCopying(string copy)
    {
        using var scratch = new ScratchFolder();
        byte[] bytes = new byte[150_000];
        new Random(4).NextBytes(bytes);
        scratch.Write("from", bytes);
        using var engine = EngineIn(scratch);
        engine.Source($"""object from = File.open("from"), to = File.create("to"); {copy} to.close();""").Execute();
        Assert.That(File.ReadAllBytes(Path.Combine(scratch.Path, "to")), Is.EqualTo(bytes));
    }

    [TestCase("")]
    [TestCase("Sys.sleep(600);")]
    [TestCase("new Event().wait();")]
    public void ExitFromAThreadEndsTheProgramAndLeavesTheScopeUsable(string rest)
    {
        using var scratch = new ScratchFolder();
        using var engine = EngineIn(scratch);
        var scope = engine.Engine.CreateScope();
        var source = engine.Source("""
            class Idle extends Thread { function run() { while (true) .sleep(1000); } }
            class Quitter extends Thread { function run() { Sys.exit(5); } }
            new Idle().start();
            new Quitter().start();
            """ + rest);
        Assert.That(Assert.Throws<FeriteExitException>(() => source.Execute(scope)).ExitCode, Is.EqualTo(5));
        engine.Source("Sys.usleep(1); Console.print(1);").Execute(scope);
        Assert.That(engine.TakeOutput(), Is.EqualTo("1"));
    }

    [Test]
    public void WarningsAndErrorsOfThreadsGoToTheErrorStream()
    {
        using var engine = new TestEngine(new FeriteOptions { ShowWarnings = true, Preload = { "sys", "thread" } });
        engine.Source("""
            Sys.warning("careful");
            class Endless extends Thread { function run() { .run(); } }
            new Endless().start();
            """).Execute();
        Assert.That(engine.Errors, Does.StartWith("test.fe:1:").And.Contain("warning: careful").And.Contain("recursion is too deep"));
    }

    [Test]
    public void RacesOnPlainVariablesAndArraysLeaveTheProgramRunning()
    {
        string output = TestEngine.Run("""
            uses "thread";
            global { array list, table; string text; void any; atomic number finished; }
            class Racer extends Thread {
                function run() {
                    for (number i = 0; i < 4000; i++) {
                        monitor {
                            list[] = i;
                            table["k" + i % 97] = list.size();
                            text += "x";
                            if (i % 3 == 0) list.shift();
                            if (i % 5 == 0) table.del("k" + i % 89);
                            if (i % 500 == 0) { text = "" + table; list = []; }
                        } handle { }
                    }
                    finished++;
                }
            }
            array racers = [new Racer(), new Racer(), new Racer(), new Racer()];
            racers.each() using (racer) { racer.start(); };
            racers.each() using (racer) { Thread.join(racer); };
            Console.print(finished);
            """);
        Assert.That(output, Is.EqualTo("4"));
    }

    [TestCase("Sys.sleep(600);")]
    [TestCase("Console.readln();")]
    [TestCase("Sys.system('sleep 600');")]
    [TestCase("Posix.openprocess('sleep 600', 'r').close();")]
    [TestCase("object pipe = new Posix.Pipe(); pipe.out.readln();")]
    [TestCase("object pipe = new Posix.Pipe(); while (true) pipe.in.writeln('full');")]
    [TestCase("Posix.select([], [], [], 0);")]
    [TestCase("Posix.mkfifo('fifo', 0600); File.open('fifo', FileSystem.O_WRONLY);")]
    [TestCase("object held = File.create('f'); held.lock(false, true); File.open('f').lock(false, true);")]
    [TestCase("new Event().wait();")]
    [TestCase("class Spinner extends Thread { function run() { while (true) { } } } new Spinner().start();")]
    public void ATimeLimitStopsEveryKindOfWait(string script)
    {
        using var scratch = new ScratchFolder();
        using var silent = new AnonymousPipeServerStream(PipeDirection.Out);
        using var engine = EngineIn(scratch, TimeSpan.FromMilliseconds(300));
        engine.Engine.Runtime.IO.SetInput(new AnonymousPipeClientStream(PipeDirection.In, silent.ClientSafePipeHandle), Encoding.UTF8);
        Assert.That(Assert.Throws<FeriteLimitException>(() => engine.Source(script).Execute()).Limit, Is.EqualTo(FeriteLimit.Time));
        engine.Engine.Runtime.Shutdown();
    }

    [Test]
    public void NamedZonesFollowSummerTime()
    {
        Assume.That(TimeZoneInfo.TryFindSystemTimeZoneById("Europe/Oslo", out _), "The system has no time zone data.");
        string output = TestEngine.Run("""
            uses "date";
            Sys.env.write("TZ", "Europe/Oslo");
            Array.each([1635640200, 1635643800]) using (moment) {
                object date = Date.localDate(moment);
                Console.println(date.format("%T %z ") + date.tm_isdst + " " + (date.time() == moment));
            };
            """);
        Assert.That(output, Is.EqualTo("02:30:00 +0200 1 true\n02:30:00 +0100 0 true\n"));
    }

    private static TestEngine EngineIn(ScratchFolder folder, TimeSpan? timeout = null) =>
        new(new FeriteOptions { WorkingDirectory = folder.Path, Timeout = timeout, Preload = { "console", "filesystem", "thread" } });
}
