using Ferite.Hosting;
using Ferite.Runtime;
using Ferite.Tests.Support;
using Microsoft.Scripting.Hosting;

namespace Ferite.Tests.Safety;

internal sealed class LimitTests
{
    private static readonly TimeSpan Short = TimeSpan.FromMilliseconds(60);

    private static readonly string[] Endless =
    [
        "while (true) { }",
        "do { } while (true);",
        "for (number i = 0; ; i++) { }",
        "switch (1) { case 1: continue; }",
        "function f(number n) { return n < 2 ? n : f(n - 1) + f(n - 2); } f(90);",
        "function spin() { while (true) { } } while (true) { iferr spin(); fix { } }",
        "while (true) { monitor { while (true) { } } handle { } }",
        "while (true) eval('1;');",
        "eval('while (true) { }');",
        "class A { function toString() { while (true) { } } } string s = \"${new A()}\";",
        "class A { function method_missing(...) { while (true) { } } } new A().x();",
        "class A { static function constructor() { while (true) { } } }",
        "uses 'sys'; class A { function destructor() { while (true) { } } } while (true) { new A(); Sys.gc(); }",
        "array a = [1], b = [1]; for (number i = 0; i < 60; i++) { a = [a, a]; b = [b, b]; } a == b;",
        "uses 'string'; String.pad('', 60, 'a') + '!' =~ m/^(a|a|aa)*(a|a)*b?$/;  while (true) { }",
        "string s = 'a'; for (number i = 0; i < 18; i++) s += s; s += 'bc'; s =~ m/a*?a*c/;",
    ];

    [Test]
    public void TimeStopsEveryKindOfEndlessWork([ValueSource(nameof(Endless))] string script, [Values(FeriteCompilation.Never, FeriteCompilation.Eager)] FeriteCompilation mode)
    {
        FeriteLimitException stopped = Stop(script, new FeriteOptions { Timeout = Short, Compilation = mode });
        Assert.That((stopped.Limit, stopped.Message), Is.EqualTo((FeriteLimit.Time, "the time limit of 0.06 s was exceeded")));
    }

    [Test]
    public void StepsStopEveryKindOfEndlessWork([ValueSource(nameof(Endless))] string script) =>
        Assert.That(Stop(script, new FeriteOptions { MaxSteps = 150, Compilation = FeriteCompilation.Eager }).Limit, Is.EqualTo(FeriteLimit.Steps));

    [Test]
    public void StepsAreCountedAlikeInEveryMode([Values] FeriteCompilation mode)
    {
        const string Script = "function next(number n) { return n + 1; } number i; while (i < count) i = next(i); i";
        ScriptEngine engine = FeriteHost.CreateEngine(new FeriteOptions { MaxSteps = 200_000, Compilation = mode });
        ScriptScope scope = engine.CreateScope();
        scope.SetVariable("count", 99_900);
        Assert.That(engine.Execute<long>(Script, scope), Is.EqualTo(99_900));
        scope.SetVariable("count", 100_100);
        Assert.That(() => engine.Execute(Script, scope), Throws.TypeOf<FeriteLimitException>());
    }

    [Test]
    public void TheExceptionSaysWhereAndTheEngineGoesOn()
    {
        using var engine = new TestEngine(new FeriteOptions { MaxSteps = 1_000_000 });
        ScriptScope scope = engine.Engine.CreateScope();
        ScriptSource source = engine.Source("global { number turns; }\nfunction spin() {\n  while (true) { turns++; }\n}\nspin();");
        var stopped = Assert.Throws<FeriteLimitException>(() => source.Execute(scope));
        Assert.That((stopped.FileName, stopped.Line), Is.EqualTo(("test.fe", 3)));
        Assert.That(engine.Engine.Execute<bool>("turns > 900000", scope), Is.True);
        Assert.That(() => scope.GetVariable<Action>("spin")(), Throws.TypeOf<FeriteLimitException>(), "a call through a delegate is limited too");
    }

    [Test]
    public void CancellingStopsOneRunAndAFreshTokenServesTheNext()
    {
        using CancellationTokenSource first = new(), second = new();
        var options = new FeriteOptions { CancellationToken = first.Token };
        ScriptEngine engine = FeriteHost.CreateEngine(options);
        ScriptScope scope = engine.CreateScope();
        scope.SetVariable("started", new Action(() => first.CancelAfter(20)));
        var stopped = Assert.Throws<FeriteLimitException>(() => engine.Execute("started(); while (true) { }", scope));
        Assert.That(stopped.Limit, Is.EqualTo(FeriteLimit.Cancellation));
        options.CancellationToken = second.Token;
        Assert.That(engine.Execute<int>("1 + 2", scope), Is.EqualTo(3));
    }

    [Test]
    public void CallDepthCannotBeCaught([Values] FeriteCompilation mode)
    {
        const string Down = "function down(number n) { if (n == 0) return 0; iferr return 1 + down(n - 1); fix return -1; }";
        ScriptEngine engine = FeriteHost.CreateEngine(new FeriteOptions { MaxCallDepth = 100, Compilation = mode });
        ScriptEngine unlimited = FeriteHost.CreateEngine();

        // Frames that another engine has left on this thread must not let the limit be passed, nor the reverse.
        for (int round = 0; round < 3; round++)
        {
            Assert.That(unlimited.Execute<int>(Down + "down(200)"), Is.EqualTo(200));
            Assert.That(engine.Execute<int>(Down + "for (number i = 0; i < 300; i++) down(97); down(98)"), Is.EqualTo(98));
            Assert.That(Assert.Throws<FeriteLimitException>(() => engine.Execute(Down + "down(110)")).Limit, Is.EqualTo(FeriteLimit.CallDepth));
        }
    }

    [Test]
    public void ADeadlockOnAtomicFunctionsEnds()
    {
        const string Script = """
            uses "thread", "sys";
            global { atomic number holders; }
            atomic function left(boolean goesOn) { holders++; while (holders < 2) { } if (goesOn) right(false); }
            atomic function right(boolean goesOn) { holders++; while (holders < 2) { } if (goesOn) left(false); }
            class Other extends Thread { function run() { right(true); } }
            new Other().start(false);
            left(true);
            """;
        Assert.That(Stop(Script, new FeriteOptions { Timeout = 4 * Short }).Limit, Is.EqualTo(FeriteLimit.Time));
    }

    [Test]
    public void DestructorsShareOneBudgetAtShutdown()
    {
        ScriptEngine engine = FeriteHost.CreateEngine(new FeriteOptions { MaxSteps = 5000 });
        ScriptScope scope = engine.CreateScope();
        engine.Execute("class A { function destructor() { for (number i = 0; i < 100; i++) { } } } array all; for (number i = 0; i < 200; i++) all[] = new A();", scope);
        Assert.That(engine.Runtime.Shutdown, Throws.TypeOf<FeriteLimitException>());
        GC.KeepAlive(scope);
    }

    [TestCase("'a1b22' =~ m/(\\d\\d)/; r1", "22")]
    [TestCase("string s = 'ab'; for (number i = 0; i < 12; i++) s += s; s += 'x7'; s =~ m/q|x(\\d)/; r1", "7")]
    [TestCase("string s = 'ab'; for (number i = 0; i < 15; i++) s += s; s += 'c'; s =~ m/^(?:a|b)*(c)$/; r1", "c")]
    [TestCase("string s = 'é'; for (number i = 0; i < 12; i++) s += s; s += '-'; s =~ m/(*UCP)\\w+(-)/; r1", "-")]
    public void PatternsMatchAlikeUnderLimits(string script, string capture) =>
        Assert.That(FeriteHost.CreateEngine(new FeriteOptions { Timeout = TimeSpan.FromMinutes(1) }).Execute<string>(script), Is.EqualTo(capture));

    private static FeriteLimitException Stop(string script, FeriteOptions options)
    {
        using var engine = new TestEngine(options);
        return Assert.Throws<FeriteLimitException>(() => engine.Source(script).Execute());
    }
}
