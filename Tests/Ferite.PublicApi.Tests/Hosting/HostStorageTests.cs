using System.Dynamic;

namespace Ferite.PublicApi.Tests.Hosting;

public class HostStorageTests
{
    private readonly ScriptEngine _engine = FeriteHost.CreateEngine();

    [Test]
    public void ADictionarySeesWhatTheScriptDid()
    {
        var variables = new Dictionary<string, object> { ["n"] = 1 };
        ScriptScope scope = _engine.CreateScope(variables);
        _engine.Execute("n++; string s = 'x';", scope);
        Assert.That(variables, Is.EquivalentTo(new Dictionary<string, object> { ["n"] = 2L, ["s"] = "x" }));
        variables["n"] = 40;
        Assert.That(_engine.Execute<int>("n + 2", scope), Is.EqualTo(42));
    }

    [Test]
    public void AnExpandoSeesWhatTheScriptDid()
    {
        dynamic variables = new ExpandoObject();
        variables.n = 1;
        _engine.Execute("function bump() { n++; } bump();", _engine.CreateScope((IDynamicMetaObjectProvider)variables));
        variables.bump();
        Assert.That((object)variables.n, Is.EqualTo(3));
    }

    [Test]
    public void AScopeOfNoLanguageWorks()
    {
        ScriptScope scope = _engine.Runtime.CreateScope();
        scope.SetVariable("n", 20);
        _engine.Execute("number m = n + 1; function twice(number v) { return 2 * v; }", scope);
        Assert.That((object)scope.GetVariable("m"), Is.EqualTo(21));
        Assert.That(scope.GetVariable<long>("m"), Is.EqualTo(21));
        Assert.That(scope.GetVariable<Func<int, int>>("twice")(4), Is.EqualTo(8));
    }

    [Test]
    public void CodeRunInTheRuntimesGlobalsIsSeenEverywhere()
    {
        ScriptEngine engine = FeriteHost.CreateEngine();
        engine.Execute("function shared() { return 4; }", engine.Runtime.Globals);
        Assert.That(engine.Execute<int>("shared()"), Is.EqualTo(4));
    }

    [Test]
    public void AWarmCallAllocatesNothing([Values(FeriteCompilation.Adaptive, FeriteCompilation.Eager)] FeriteCompilation mode)
    {
        ScriptEngine engine = FeriteHost.CreateEngine(new FeriteOptions { Compilation = mode });
        ScriptScope scope = engine.CreateScope();
        engine.Execute("function add(number a, number b) { return a + b; } object times = closure (a, b) { return a * b; };", scope);
        Func<long, long, long> add = scope.GetVariable<Func<long, long, long>>("add");
        Func<double, double, double> times = scope.GetVariable<Func<double, double, double>>("times");
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int i = 0; i < 20_000; i++)
                times(add(i, 1), 0.5);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // Code may be compiled on another thread, so how soon it is warm varies.
        Assert.That(Enumerable.Range(0, 500).Any(_ => Allocated() == 0), Is.True);
    }
}
