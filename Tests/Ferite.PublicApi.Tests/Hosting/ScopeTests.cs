using System.Dynamic;

namespace Ferite.PublicApi.Tests.Hosting;

[TestFixture("engine")]
[TestFixture("dictionary")]
[TestFixture("expando")]
public class ScopeTests(string storage)
{
    private ScriptEngine _engine;
    private ScriptScope _scope;

    [SetUp]
    public void CreateScope()
    {
        _engine = FeriteHost.CreateEngine();
        _scope = storage switch
        {
            "engine" => _engine.CreateScope(),
            "dictionary" => _engine.CreateScope(new Dictionary<string, object>()),
            _ => _engine.CreateScope((IDynamicMetaObjectProvider)new ExpandoObject()),
        };
    }

    [Test]
    public void VariablesGoBothWays()
    {
        _scope.SetVariable("price", 10);
        _scope.SetVariable("name", "pen");
        Run("number total = price * 2; price = 11; global { string label = 'a ' + name; } array all = [1]; all[] = 2;");
        Assert.That((_scope.GetVariable<int>("total"), _scope.GetVariable<int>("price"), _scope.GetVariable<string>("label")), Is.EqualTo((20, 11, "a pen")));
        Assert.That(_scope.GetVariable<List<int>>("all"), Is.EqualTo([1, 2]));
    }

    [Test]
    public void DeclarationsLiveOnIntoTheNextRun()
    {
        Run("number n = 1; array all; function next() { return ++n; } class C { } namespace N { number v = 5; }");
        _scope.SetVariable("n", 10);
        Run("all[] = next();");
        Run("all[] = N.v;");
        Assert.That(_engine.Execute<bool>("new C() instanceof C", _scope), Is.True);
        Assert.That(_scope.GetVariable<int[]>("all"), Is.EqualTo([11, 5]));
    }

    [Test]
    public void NamesAreListedAndRemoved()
    {
        _scope.SetVariable("given", null);
        Run("uses 'console', 'clr'; number n = System.Math.Abs(1); function f() { } class C { } Console.print('');");
        Assert.That(_scope.GetVariableNames(), Is.EquivalentTo(["given", "n", "f", "C"]));
        Assert.That(_scope.GetItems().Single(item => item.Key == "n").Value, Is.EqualTo(1));
        Assert.That((_scope.ContainsVariable("given"), _scope.RemoveVariable("n"), _scope.RemoveVariable("n"), _scope.ContainsVariable("n")), Is.EqualTo((true, true, false, false)));
        Assert.That(_scope.TryGetVariable("n", out int _), Is.False);
        Assert.That(() => _scope.GetVariable("n"), Throws.TypeOf<MissingMemberException>());
        Assert.That(() => Run("n + 1"), Throws.TypeOf<FeriteException>());
    }

    [Test]
    public void AScopeIsDynamic()
    {
        dynamic scope = _scope;
        scope.rate = 3;
        Run("function times(number n) { return n * rate; } number done = 1;");
        Assert.That((long)scope.times(2) + (long)scope.done, Is.EqualTo(7));
    }

    [Test]
    public void FunctionsAndClosuresBecomeDelegates()
    {
        Run("""
            global { number calls; }
            function add(number a, number b) { calls++; return a + b; }
            function kind(number n) { return "number"; }
            function kind(string s) { return "string"; }
            function size(array a) { return a.size(); }
            number count;
            object next = closure { return ++count; };
            """);
        Assert.That(_scope.GetVariable<Func<int, int, int>>("add")(2, 3), Is.EqualTo(5));
        Assert.That(_scope.GetVariable<Func<decimal, double, decimal>>("add")(2.5m, 3), Is.EqualTo(5.5m));
        Assert.That(_scope.GetVariable<int>("calls"), Is.EqualTo(2));
        Assert.That(((object[])[1, "a", 2.5]).Select(_scope.GetVariable<Func<object, string>>("kind")), Is.EqualTo(["number", "string", "number"]));
        Assert.That(_scope.GetVariable<Func<List<int>, int>>("size")([1, 2]), Is.EqualTo(2));
        _scope.GetVariable<Action>("next")();
        Assert.That((_scope.GetVariable<Func<long>>("next")(), _scope.GetVariable<int>("count")), Is.EqualTo((2L, 2)));
        Assert.That(() => _scope.GetVariable<Func<int>>("add"), Throws.TypeOf<ArgumentTypeException>());
    }

    [Test]
    public void ADelegateChecksItsArgumentsHotOrCold([Values(0, 5000)] int warmCalls)
    {
        Run("function twice(number n) { return n * 2; }");
        Func<object, object> twice = _scope.GetVariable<Func<object, object>>("twice");
        for (int i = 0; i < warmCalls; i++)
            twice(i);
        Assert.That(() => twice("text"), Throws.TypeOf<FeriteException>().With.Message.Contains("string"));
        Assert.That(twice(1.5), Is.EqualTo(3.0));
    }

    [Test]
    public void TheRuntimesGlobalsAreSeenBehindTheScopesOwn()
    {
        _engine.Runtime.Globals.SetVariable("rate", 2);
        _engine.Runtime.Globals.SetVariable("name", "shared");
        _scope.SetVariable("name", "own");
        Assert.That(_engine.Execute<string>("name + rate", _scope), Is.EqualTo("own2"));
        _engine.Runtime.Globals.SetVariable("rate", 3);
        Assert.That(_engine.Execute<int>("rate", _scope), Is.EqualTo(3));
    }

    private void Run(string script) => _engine.Execute(script, _scope);
}
