using Ferite.Checking.Tests.Support;
using Ferite.Hosting;
using Ferite.Tests.Support;
using Microsoft.Scripting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Checking.Tests;

public class HostTests
{
    [Test]
    public void DiagnosticSaysWhereAndWhat()
    {
        ScriptSource source = FeriteHost.CreateEngine().CreateScriptSourceFromString("number n = 1;\r\nn = 'one';\r\nn", "rule.fe");
        FeriteDiagnostic found = FeriteChecker.Check(source).Single();
        Assert.That(found.ToString(), Is.EqualTo("rule.fe:2:5: error FE1303: cannot assign a string to 'n', which is a number"));
        Assert.That((found.Span.End.Line, found.Span.End.Column), Is.EqualTo((2, 10)));
    }

    [Test]
    public void NamedHostVariablesMayHoldAnything()
    {
        ScriptSource source = Checks.Source("player.jump(1); player = 1; number result = score + 1; class Mine extends Theirs {} new Mine().inherited(); palyer.run();");
        FeriteDiagnostic found = FeriteChecker.Check(source, ["player", "score", "Theirs"]).Single();
        Assert.That(found.Message, Is.EqualTo("unknown name 'palyer'; did you mean 'player'?"));
    }

    [Test]
    public void ScopeSuppliesItsVariablesAndWhatEarlierScriptsBroughtIn()
    {
        ScriptEngine engine = FeriteHost.CreateEngine();
        ScriptScope scope = engine.CreateScope();
        scope.SetVariable("order", new object());
        engine.Execute("uses 'string'; function helper(number n) {} class Base {}", scope);
        ScriptSource source = engine.CreateScriptSourceFromString("helper(order.Total); class modifies Base { function added() {} } function mine() {} String.length(1);");

        Assert.That(Checks.Codes(FeriteChecker.Check(source, scope)), Is.EqualTo(new[] { "FE1304" }));
        Assert.That(scope.GetVariableNames(), Is.EquivalentTo(new[] { "order", "helper", "Base" }));
        Assert.That(engine.Execute<bool>("new Base().respondsToMethod('added')", scope), Is.False);
    }

    [Test]
    public void ScopeWithTheHostsOwnStorageAndRuntimeGlobalsAreSeen()
    {
        ScriptEngine engine = FeriteHost.CreateEngine();
        engine.Runtime.Globals.SetVariable("shared", 1);
        ScriptScope scope = engine.CreateScope(new Dictionary<string, object> { ["order"] = 1 });
        Assert.That(FeriteChecker.Check(engine.CreateScriptSourceFromString("order.Total + shared.Count"), scope), Is.Empty);
    }

    [Test]
    public void TopLevelVariablesLiveOnInAScope()
    {
        ScriptSource source = Checks.Source("number ticks; function tick() { ticks++; }");
        Assert.That(FeriteChecker.Check(source, []).Select(found => (found.Code, found.Severity)), Is.EqualTo(new[] { ("FE1301", Severity.Warning) }));
    }

    [Test]
    public void HostModulesAreKnownAndNeverCalled()
    {
        var game = new Game();
        var options = new FeriteOptions { Modules = { ["game"] = game } };
        const string Script = "uses 'game'; global { void g = Game.spawn(); } class A { static constructor() { Game.spawn(); } directive d() { Game.spawn(); } [d]; } Game.spawn(); Game.spwan();";
        Assert.That(FeriteChecker.Check(Checks.Source(Script, options)).Single().Message, Does.EndWith("did you mean 'spawn'?"));
        Assert.That(game.Spawned, Is.Zero);
    }

    [Test]
    public void OptionsApply()
    {
        using var folder = new ScratchFolder();
        folder.Write("helpers.fe", "function help(number n) {}");
        Assert.That(Checks.Codes(FeriteChecker.Check(Checks.Source("uses 'helpers'; help('a');", new FeriteOptions { SearchPaths = { folder.Path } }))), Is.EqualTo(new[] { "FE1304" }));
        Assert.That(FeriteChecker.Check(Checks.Source("/* /* */", new FeriteOptions { Dialect = FeriteDialect.Version099 })), Is.Empty);
        Assert.That(Checks.Codes(FeriteChecker.Check(Checks.Source("", new FeriteOptions { Preload = { "absent" } }))), Is.EqualTo(new[] { "FE1201" }));
    }

    [Test]
    public void SandboxDeniesWhatItWouldInARun()
    {
        using var folder = new ScratchFolder();
        string outside = folder.Write("outside.fe", "this is not to be shown");
        IReadOnlyList<FeriteDiagnostic> found = FeriteChecker.Check(Checks.Source($"uses 'posix', '{outside}';", new FeriteOptions { Sandbox = true }));
        Assert.That(Checks.Codes(found), Is.EqualTo(new[] { "FE1201", "FE1201" }));
        Assert.That(found[0].Message, Does.Contain("sandbox"));
    }

    [TestCase("(", "1", ")", 100_000, "FE1005")]
    [TestCase("closure { return ", "1", "; }", 600, null)]
    [TestCase("", "1", " + 1", 100_000, null)]
    [TestCase("", "argv", "[0].a", 900, null)]
    public void HugeScriptDoesNotOverflowASmallStack(string before, string middle, string after, int count, string code)
    {
        ScriptSource source = Checks.Source("return " + string.Concat(Enumerable.Repeat(before, count)) + middle + string.Concat(Enumerable.Repeat(after, count)) + ";");
        string[] codes = null;
        var thread = new Thread(() => codes = Checks.Codes(FeriteChecker.Check(source)), 256 << 10);
        thread.Start();
        thread.Join();
        Assert.That(codes, code is null ? Is.Empty : Is.EqualTo(new[] { code }));
    }

    public sealed class Game
    {
        public int Spawned { get; private set; }

        public void Spawn() => Spawned++;
    }
}
