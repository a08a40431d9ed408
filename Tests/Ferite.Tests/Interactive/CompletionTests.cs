using Ferite.Cli.Interactive;
using Ferite.Cli.Interactive.Completion;
using Ferite.Hosting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Tests.Interactive;

public sealed class CompletionTests
{
    private const string Declarations = """
        uses "console", "clr", "number", "reflection";
        global { number runs = 0; }
        class Shape {
            number sides = 3;
            string name = "triangle";
            private number secret;
            object inner;
            function area() { runs++; return self; }
            function attribute_missing(string name) { runs++; return "text"; }
            function toString() { runs++; return "shape"; }
            static function unit() { }
        }
        namespace Settings { string title = "t"; namespace Deep { number depth = 1; } }
        class Watcher extends Variable { function get() { runs++; } }
        // Twice a number.
        function twice(number n) { runs++; return 2 * n; }
        object shape = new Shape();
        shape.inner = new Shape();
        array person = ['name' => "Ada", 'two words' => 2, 'born' => ['year' => 1815]];
        object builder = new System.Text.StringBuilder();
        namespace Watched { string text = "w"; }
        object watcher = new Watcher(Watched.text);
        """;

    private FeriteOptions _options;
    private ScriptScope _scope;
    private Completer _completer;
    private Counter _counter;

    [OneTimeSetUp]
    public void Declare()
    {
        _options = new FeriteOptions { CancellationToken = new CancellationTokenSource().Token };
        ScriptEngine engine = FeriteHost.CreateEngine(_options);
        _scope = engine.CreateScope();
        _scope.SetVariable("counter", _counter = new Counter());
        engine.Execute(Declarations, _scope);
        _completer = new Completer(_scope, new EntrySyntax(engine), _options);
    }

    [TestCase("sha", "Shape shape")]
    [TestCase("1 + twi", "twice")]
    [TestCase("Cons", "Console constructor")]
    [TestCase("whi", "while")]
    [TestCase("arg", "arguments argv")]
    [TestCase("function f(number quantity) { return qua", "quantity")]
    [TestCase("shape.si", "sides")]
    [TestCase("shape->si", "sides")]
    [TestCase("shape.inner.ar", "area")]
    [TestCase("Shape.un", "unit")]
    [TestCase("Settings.Deep.", "depth")]
    [TestCase("Console.printl", "println printlnErr")]
    [TestCase("Console.stdout.writel", "writeln")]
    [TestCase("shape.name.toUp", "toUpper")]
    [TestCase("'abc'.toUp", "toUpper")]
    [TestCase("person.born.ye", "year")]
    [TestCase("person.pus", "push")]
    [TestCase("builder.AppendL", "AppendLine")]
    [TestCase("counter.Next.Ne", "Next")]
    [TestCase("counter.Label.toUp", "toUpper")]
    [TestCase("System.Text.StringBu", "StringBuilder")]
    [TestCase("System.Net.Http.HttpClientH", "HttpClientHandler")]
    [TestCase("System.DateTime.Now.AddD", "AddDays")]
    [TestCase("uses \"js", "json")]
    [TestCase("uses \"serialize-", "serialize-xml")]
    [TestCase("uses Js", "json")]
    public void Offers(string text, string expected) => Assert.That(Names(text), Is.EquivalentTo(expected.Split(' ')));

    [TestCase("shape.sec", TestName = "A private member")]
    [TestCase("JSO", TestName = "A module that is not in use")]
    [TestCase("person.two", TestName = "A key that is no name")]
    [TestCase("person.SORT_", TestName = "A constant of Array, on an array")]
    [TestCase("\"sha", TestName = "Inside a string")]
    [TestCase("1 // sha", TestName = "Inside a comment")]
    [TestCase("missing.", TestName = "After an unknown name")]
    [TestCase(".", TestName = "After nothing")]
    public void OffersNothingFor(string text) => Assert.That(Names(text), Is.Empty);

    [TestCase("twi", "twice(number n)")]
    [TestCase("twi", "Twice a number.")]
    [TestCase("Console.readl", "Reads a line")]
    [TestCase("person.pus", "push(array &a, void value)")]
    [TestCase("builder.Leng", "Int32 Length")]
    [TestCase("uses 'js", "JSON")]
    public void Describes(string text, string expected) => Assert.That(_completer.Complete(text).Single().Describe(), Does.Contain(expected));

    [Test]
    public void RunsNoCode()
    {
        string[] texts = ["", "shape.", "shape.area().", "shape.area.", "shape.unknown.", "twice(1).", "Watched.", "Watched.text.", "counter.", "counter.Next.", "counter.Next.Next."];
        foreach (Candidate candidate in texts.SelectMany(_completer.Complete))
            candidate.Describe();

        Assert.That((_scope.GetVariable<long>("runs"), _counter.Reads), Is.EqualTo((0L, 0)));
    }

    [Test]
    public void KeywordsAndModulesAreTheLanguagesOwn()
    {
        Assert.That(Keywords.All.Where(word => !Compiler.Syntax.Keywords.IsReserved(word) && !Compiler.Syntax.Keywords.IsContextual(word)), Is.Empty);
        Assert.That(Names("uses \""), Is.EquivalentTo(Ferite.Library.StandardModules.Names));
    }

    private string[] Names(string text) => [.. _completer.Complete(text).Select(candidate => candidate.Name)];

    public sealed class Counter
    {
        public int Reads { get; private set; }

        public string Label => $"read {++Reads} times";

        public Counter Next => ++Reads > 0 ? this : null;
    }
}
