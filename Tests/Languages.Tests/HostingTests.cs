using Ferite.Hosting;
using Ferite.Languages.Fype;
using Ferite.Languages.Scribble;
using Ferite.Languages.Tests.Support;
using Ferite.Runtime;
using Ferite.Tests.Support;
using Microsoft.Scripting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Languages.Tests;

internal sealed class HostingTests
{
    private const string Library = """
        type Point := struct { x : int, y : float32 }
        func Make(x : int) : Point { return Point{x, 0.5f}; }
        func X(p : Point) : int { return p->x; }
        func Kind(f : float32) : string { return "float32"; }
        func Kind(n : int) : string { return "int"; }
        func Last(items : array(int)) : int { return items[len(items) - 1]; }
        func Spin() { while true do { } }
        """;

    [Test]
    public void FypeGivesItsLastExpression()
    {
        ScriptEngine engine = FypeHost.CreateEngine();
        Assert.That((engine.Execute<int>("1 + 2 * 3"), engine.Execute<double>("my n = 4; n / 2"), engine.Execute<string>("string 5")), Is.EqualTo((7, 2.0, "5")));
    }

    [Test]
    public void FypeSharesItsOutermostScope()
    {
        var session = Session.Fype();
        session.Scope.SetVariable("given", 20L);
        session.Scope.SetVariable("doomed", "x");
        session.Run("my n = given + 1; undef doomed; proc bump { n = n + 1; } { my local; ifnot fork { n = 0; } exit 1; }").Run("bump;");
        session.Scope.GetVariable<Action>("bump")();

        Assert.That(session.Scope.GetVariableNames(), Is.EquivalentTo(new[] { "given", "n", "bump" }));
        Assert.That(session.Scope.GetVariable<int>("n"), Is.EqualTo(23));
        Assert.That(session.Scope.GetVariable<object>("given"), Is.TypeOf<long>());
    }

    [Test]
    public void CompiledCodeRunsInManyScopesAtOnce()
    {
        CompiledCode code = FypeHost.CreateEngine().CreateScriptSourceFromString("my sum; while n { sum = sum + n; decr n; } sum").Compile();
        IEnumerable<int> sums = Enumerable.Range(100, 8).AsParallel().AsOrdered().Select(n => code.Execute<int>(code.Engine.CreateScope(new Dictionary<string, object> { ["n"] = n })));
        Assert.That(sums.ToArray(), Is.EqualTo(Enumerable.Range(100, 8).Select(n => n * (n + 1) / 2)));
    }

    [Test]
    public void HostsCallScribbleFunctions()
    {
        Session session = Session.Scribble().Run(Library);
        dynamic library = session.Scope;
        dynamic point = library.Make(3);
        point.x = 4;

        Assert.That((object)library.X(point), Is.EqualTo(4));
        Assert.That(new object[] { library.Kind(1L), library.Kind(1.5) }, Is.EqualTo(new[] { "int", "float32" }));
        Assert.That(session.Scope.GetVariable<Func<List<long>, long>>("Last")([1, 9]), Is.EqualTo(9));
        Assert.That(Assert.Throws<ArgumentTypeException>(() => library.Make(1L << 40)).Message, Is.EqualTo("Make cannot take (1099511627776); there is Make(int)"));
    }

    [Test]
    public void FeriteUsesBothAndCatchesTheirErrors()
    {
        using var folder = new ScratchFolder();
        folder.Write("lib.sc", Library);
        folder.Write("conf.fy", "my size = 6; func grow { size = size + 1; } exit 3;");
        Session ferite = Ferite(new FeriteOptions { SearchPaths = [folder.Path] }).Run("""
            uses "console", "lib.sc", "conf.fy";
            conf.grow();
            Console.println("${lib.Make(conf.size).x} ${lib.Last([1, 2])} ${lib.Kind(0.5)}");
            monitor { lib.Last([]); } handle { Console.print(err.str); }
            """);
        Assert.That(ferite.Output, Does.StartWith("7 2 float32\n").And.EndWith("lib.sc:6:51: index -1 is outside the array, whose length is 0"));
    }

    [TestCase("uses \"lib.sc\"; lib.Spin();")]
    [TestCase("uses \"spin.fy\";")]
    public void FeritesLimitsCoverWhatItCalls(string script)
    {
        using var folder = new ScratchFolder();
        folder.Write("lib.sc", Library);
        folder.Write("spin.fy", "while 1 { }");
        Session ferite = Ferite(new FeriteOptions { SearchPaths = [folder.Path], MaxSteps = 10_000 });
        Assert.That(Assert.Throws<FeriteLimitException>(() => ferite.Run(script)).Limit, Is.EqualTo(FeriteLimit.Steps));
    }

    [Test]
    public void AnEngineOutlivesALimit()
    {
        var fype = Session.Fype(new EngineOptions { MaxSteps = 1000 });
        Assert.That(Assert.Throws<FeriteLimitException>(() => fype.Run("while 1 { fork; }")).Limit, Is.EqualTo(FeriteLimit.Steps));
        Assert.That(fype.Run("put 1;").Output, Is.EqualTo("1"));

        var options = new EngineOptions { CancellationToken = new CancellationToken(canceled: true) };
        Session scribble = Session.Scribble(options).Run(Library);
        Assert.That(Assert.Throws<FeriteLimitException>(scribble.Scope.GetVariable<Action>("Spin").Invoke).Limit, Is.EqualTo(FeriteLimit.Cancellation));
        options.CancellationToken = default;
        Assert.That(scribble.Scope.GetVariable<Func<int, string>>("Kind")(1), Is.EqualTo("int"));
    }

    private static Session Ferite(FeriteOptions options) =>
        new(FeriteHost.CreateRuntime(options, FypeHost.CreateLanguageSetup(), ScribbleHost.CreateLanguageSetup()).GetEngine("ferite"));
}
