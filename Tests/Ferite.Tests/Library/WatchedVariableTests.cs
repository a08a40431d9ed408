using Ferite.Hosting;
using Ferite.Tests.Support;
using Microsoft.Scripting.Hosting;

namespace Ferite.Tests.Library;

public class WatchedVariableTests
{
    private const string Doubler = """
        uses "reflection";
        class Doubler extends Variable { function set(void value) { return 2 * value; } }
        """;

    [Test]
    public void TheHostAndLaterRunsSeeAWatchedVariable([Values("number n;", "global { number n; }")] string declaration)
    {
        using var engine = new TestEngine();
        ScriptScope scope = engine.Engine.CreateScope();
        engine.Source(Doubler + declaration + "new Doubler(n); n = 4;").Execute(scope);
        Assert.That(scope.GetVariable<long>("n"), Is.EqualTo(8));
        Assert.That(engine.Engine.Execute<long>("n = 10; return n;", scope), Is.EqualTo(20));
    }

    [Test]
    public void WatchingCanBeginInsideAHotLoop([Values] FeriteCompilation compilation)
    {
        const string Script = """
            global { number shared; }
            function sum() {
                number local, total;
                for (number i = 0; i < 20000; i++) {
                    if (i == 15000) { new Doubler(local); new Doubler(shared); }
                    local = 1;
                    shared = 10;
                    total += local + shared;
                }
                return total;
            }
            Console.print(sum());
            """;
        Assert.That(TestEngine.Run(Doubler + Script, new FeriteOptions { Compilation = compilation }), Is.EqualTo($"{15000 * 11 + 5000 * 22}"));
    }
}
