using IronPython.Hosting;

namespace Ferite.PublicApi.Tests.Documentation;

/// <summary>The C# of the manual, word for word: <see cref="ManualTests"/> checks that.</summary>
public class Snippets
{
    private readonly ScriptEngine engine = FeriteHost.CreateEngine();

    [Test]
    public void FirstEngine()
    {
        ScriptEngine engine = FeriteHost.CreateEngine();
        int seven = engine.Execute<int>("1 + 2 * 3");

        Assert.That(seven, Is.EqualTo(7));
    }

    [Test]
    public void Scopes()
    {
        ScriptScope scope = engine.CreateScope();
        scope.SetVariable("rate", 0.25);
        engine.Execute("function gross(number net) { return net * (1 + rate); } number sample = gross(8);", scope);

        double sample = scope.GetVariable<double>("sample");
        Func<double, double> gross = scope.GetVariable<Func<double, double>>("gross");

        Assert.That((sample, gross(4)), Is.EqualTo((10.0, 5.0)));
    }

    [Test]
    public void InParallel()
    {
        int[] quantities = [1, 10, 9];

        CompiledCode rule = engine.CreateScriptSourceFromString("quantity >= 10 ? 0.1 : 0").Compile();
        double[] discounts = [.. quantities.AsParallel().AsOrdered().Select(quantity =>
        {
            ScriptScope scope = engine.CreateScope();
            scope.SetVariable("quantity", quantity);
            return rule.Execute<double>(scope);
        })];

        Assert.That(discounts, Is.EqualTo([0, 0.1, 0]));
    }

    [Test]
    public void ScriptObjects()
    {
        dynamic counterClass = engine.Execute("""
            class Counter {
                number count;
                function add(number n) { .count += n; }
                function toString() { return "count ${.count}"; }
            }
            Counter
            """);
        dynamic counter = counterClass();
        counter.count = 40;
        counter.add(2);
        string text = counter.ToString();

        Assert.That(text, Is.EqualTo("count 42"));
    }

    [Test]
    public void Arrays()
    {
        FeriteArray stock = engine.Execute<FeriteArray>("['pen' => 10, 'ink' => 3]");
        object pens = stock["pen"];
        Dictionary<string, int> byName = stock.ToDictionary<int>();
        int[] squares = engine.Execute<int[]>("[1, 4, 9]");

        Assert.That((pens, byName["ink"], squares.Sum()), Is.EqualTo(((object)10L, 3, 14)));
    }

    [Test]
    public void Errors()
    {
        string report = null;

        try
        {
            engine.CreateScriptSourceFromString("function f() { return 1 / 0; }\nf();", "job.fe").Execute();
        }
        catch (FeriteException error)
        {
            report = engine.GetService<ExceptionOperations>().FormatException(error);
        }

        Assert.That(report, Does.Contain("at f (job.fe:1)"));
    }

    [Test]
    public void Output()
    {
        var output = new StringWriter();
        engine.Runtime.IO.SetOutput(Stream.Null, output);
        engine.Execute("uses 'console'; Console.println('hello');");

        Assert.That(output.ToString(), Is.EqualTo("hello\n"));
    }

    [Test]
    public void Modules()
    {
        ScriptEngine engine = FeriteHost.CreateEngine(new FeriteOptions { Modules = { ["tax"] = typeof(Tax) } });
        double gross = engine.Execute<double>("uses 'tax'; Tax.gross(100)");

        Assert.That(gross, Is.EqualTo(125));
    }

    [Test]
    public void ReadmeHost()
    {
        var engine = FeriteHost.CreateEngine();
        var scope = engine.CreateScope();
        scope.SetVariable("rate", 0.25);
        engine.Execute("function gross(number net) { return net * (1 + rate); }", scope);
        double total = scope.GetVariable<Func<double, double>>("gross")(80);

        Assert.That(total, Is.EqualTo(100));
    }

    [Test]
    public void ReadmePython()
    {
        var runtime = FeriteHost.CreateRuntime(null, Python.CreateLanguageSetup(null));
        runtime.Globals.SetVariable("ranked", runtime.GetEngine("python").Execute("lambda words, key: sorted(words, key=key)"));
        string shortest = runtime.GetEngine("ferite").Execute<string>("ranked(['three', 'a', 'of'], closure (word) { return word.length(); })[0]");

        Assert.That(shortest, Is.EqualTo("a"));
    }

    [Test]
    public void Untrusted()
    {
        ScriptEngine engine = FeriteHost.CreateEngine(new FeriteOptions
        {
            Sandbox = true,
            Timeout = TimeSpan.FromSeconds(1),
            MaxMemory = 64 << 20,
        });

        Assert.That(() => engine.Execute("string s = 'x'; while (true) s += s;"), Throws.TypeOf<FeriteLimitException>());
    }

    internal static ScriptRuntime WithPython(string folder)
    {
        ScriptRuntime runtime = FeriteHost.CreateRuntime(null, Python.CreateLanguageSetup(null));
        runtime.GetEngine("ferite").SetSearchPaths([folder]);
        runtime.GetEngine("python").SetSearchPaths([folder]);

        return runtime;
    }

    public static class Tax
    {
        public const double Rate = 0.25;

        [FeriteFunction]
        public static double Gross(double net, double rate = Rate) => net * (1 + rate);
    }
}
