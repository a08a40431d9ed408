using System.Text;

namespace Ferite.PublicApi.Tests.Hosting;

public class ExecutionTests
{
    private readonly ScriptEngine _engine = FeriteHost.CreateEngine();

    [TestCase("1 + 2 * 3", 7L)]
    [TestCase("1 + 2 * 3;", 7L)]
    [TestCase("number n = 2; n * 1.5", 3.0)]
    [TestCase("return 'a' + 1;", "a1")]
    [TestCase("1 < 2", true)]
    [TestCase("null", null)]
    [TestCase("", null)]
    [TestCase("function f() { }", null)]
    public void ExecuteGivesTheResult(string script, object expected) => Assert.That((object)_engine.Execute(script), Is.EqualTo(expected).And.Matches<object>(result => result?.GetType() == expected?.GetType()));

    [Test]
    public void ExecuteConvertsTheResult()
    {
        Assert.That(_engine.Execute<int>("6 * 7"), Is.EqualTo(42));
        Assert.That(_engine.Execute<double>("3"), Is.EqualTo(3.0));
        Assert.That(_engine.Execute<decimal>("19.99"), Is.EqualTo(19.99m));
        Assert.That(_engine.Execute<bool>("1"), Is.True);
        Assert.That(_engine.Execute<char>("'c'"), Is.EqualTo('c'));
        Assert.That(_engine.Execute<int?>("null"), Is.Null);
        Assert.That(_engine.Execute<string>("null"), Is.Null);
        Assert.That(_engine.Execute<DayOfWeek>("'Monday'"), Is.EqualTo(DayOfWeek.Monday));
        Assert.That(_engine.Execute<int[]>("[1, 2]"), Is.EqualTo([1, 2]));
        Assert.That(_engine.Execute<Func<int, int>>("closure (n) { return n + 1; }")(1), Is.EqualTo(2));
    }

    [TestCase("5000000000")]
    [TestCase("1.5")]
    [TestCase("'1'")]
    [TestCase("null")]
    [TestCase("[1]")]
    public void AResultThatDoesNotFitIsRefused(string script) => Assert.That(() => _engine.Execute<int>(script), Throws.TypeOf<ArgumentTypeException>());

    [TestCase(SourceCodeKind.AutoDetect, "1 + 1", 2L)]
    [TestCase(SourceCodeKind.Expression, "1 + 1", 2L)]
    [TestCase(SourceCodeKind.File, "number n = 1; n + 1;", 2L)]
    [TestCase(SourceCodeKind.SingleStatement, "if (true) return 2;", 2L)]
    [TestCase(SourceCodeKind.Statements, "1 + 1;", null)]
    [TestCase(SourceCodeKind.Statements, "return 2;", 2L)]
    public void EveryKindOfSourceRuns(SourceCodeKind kind, string script, object expected) =>
        Assert.That((object)_engine.CreateScriptSourceFromString(script, kind).Execute(), Is.EqualTo(expected));

    [Test]
    public void InteractiveCodePrintsItsResult()
    {
        ScriptEngine engine = FeriteHost.CreateEngine();
        Func<string> output = Hosts.Capture(engine.Runtime);
        ScriptScope scope = engine.CreateScope();
        foreach (string line in (string[])["number n = 2;", "n + 1", "'a'"])
            engine.CreateScriptSourceFromString(line, SourceCodeKind.InteractiveCode).Execute(scope);
        Assert.That(output(), Is.EqualTo("3\n\"a\"\n"));
    }

    [Test]
    public void AnExpressionCannotHoldStatements() =>
        Assert.That(() => _engine.CreateScriptSourceFromString("number n; n", SourceCodeKind.Expression).Compile(), Throws.TypeOf<SyntaxErrorException>());

    [TestCase("return 3;", 3)]
    [TestCase("uses 'sys'; Sys.exit(4);", 4)]
    [TestCase("number n; n = 5;", 0)]
    public void AProgramGivesItsExitStatus(string script, int expected) => Assert.That(_engine.CreateScriptSourceFromString(script).ExecuteProgram(), Is.EqualTo(expected));

    [TestCase("1 + 2", ScriptCodeParseResult.Complete)]
    [TestCase("uses 'no-such-module';", ScriptCodeParseResult.Complete)]
    [TestCase(" // nothing", ScriptCodeParseResult.Empty)]
    [TestCase("function f() {", ScriptCodeParseResult.IncompleteStatement)]
    [TestCase("1 +", ScriptCodeParseResult.IncompleteStatement)]
    [TestCase("string s = \"open", ScriptCodeParseResult.IncompleteToken)]
    [TestCase("/* open", ScriptCodeParseResult.IncompleteToken)]
    [TestCase("1 + )", ScriptCodeParseResult.Invalid)]
    public void CodePropertiesTellWhetherInputIsComplete(string script, ScriptCodeParseResult expected) =>
        Assert.That(_engine.CreateScriptSourceFromString(script, SourceCodeKind.InteractiveCode).GetCodeProperties(), Is.EqualTo(expected));

    [Test]
    public void ASyntaxErrorHasItsPosition()
    {
        SyntaxErrorException error = Assert.Throws<SyntaxErrorException>(() => _engine.CreateScriptSourceFromString("number a;\r\na = 1 + ;", "bad.fe").Execute());
        Assert.That((error.SourcePath, error.Line, error.Column), Is.EqualTo(("bad.fe", 2, 9)));
        Assert.That(_engine.GetService<ExceptionOperations>().FormatException(error), Does.StartWith("bad.fe:2:9"));
    }

    [Test]
    public void AListenerHearsEveryError()
    {
        var listener = new Listener();
        Assert.That(_engine.CreateScriptSourceFromString("number a = ;\nnumber b = 1;\nnumber c = *;", "bad.fe").Compile(listener), Is.Null);
        Assert.That(listener.Heard, Is.EqualTo(["bad.fe:1:12 Error", "bad.fe:3:12 Error"]));
    }

    [Test]
    public void ExceptionOperationsDescribeAnError()
    {
        const string Script = "class Late extends Error { }\nfunction check() {\n raise new Late('overdue', 3);\n}\ncheck();";
        FeriteException error = Assert.Throws<FeriteException>(() => _engine.CreateScriptSourceFromString(Script, "job.fe").Execute());
        ExceptionOperations operations = _engine.GetService<ExceptionOperations>();
        operations.GetExceptionMessage(error, out string message, out string type);
        Assert.That((message, type, error.Number), Is.EqualTo(("overdue", "Late", 3L)));
        Assert.That((string)((dynamic)error.Error).str, Is.EqualTo("overdue"));
        Assert.That(operations.FormatException(error), Does.Contain("job.fe:3").And.Contain("job.fe:5"));
        Assert.That(operations.GetStackFrames(error).Select(frame => $"{frame.GetFileName()}:{frame.GetFileLineNumber()}"), Is.EqualTo(["job.fe:3", "job.fe:5"]));
    }

    [Test]
    public void TokensAreCategorized()
    {
        TokenCategorizer tokens = _engine.GetService<TokenCategorizer>();
        tokens.Initialize(null, _engine.CreateScriptSourceFromString("if (n > 1.5) raise - \"x\"; // why"), SourceLocation.MinValue);
        TokenInfo[] read = [.. tokens.ReadTokens(int.MaxValue)];
        Assert.That(
            string.Join(' ', read.Select(token => token.Category)),
            Is.EqualTo("Keyword Grouping Identifier Operator NumericLiteral Grouping Keyword Operator StringLiteral Delimiter LineComment"));
        Assert.That((read[4].SourceSpan.Start.Column, read[4].SourceSpan.Length), Is.EqualTo((9, 3)));
    }

    [Test]
    public void ACommentCarriesOverToTheNextLine()
    {
        TokenCategorizer tokens = _engine.GetService<TokenCategorizer>();
        tokens.Initialize(null, _engine.CreateScriptSourceFromString("a /* open"), SourceLocation.MinValue);
        Assert.That(tokens.ReadTokens(100).Select(token => token.Category), Is.EqualTo([TokenCategory.Identifier, TokenCategory.Comment]));
        tokens.Initialize(tokens.CurrentState, _engine.CreateScriptSourceFromString("shut */ 1"), new SourceLocation(10, 2, 1));
        Assert.That(tokens.ReadTokens(100).Select(token => token.Category), Is.EqualTo([TokenCategory.Comment, TokenCategory.NumericLiteral]));
    }

    [Test]
    public void StreamsAreRedirectedAtAnyTime()
    {
        ScriptEngine engine = FeriteHost.CreateEngine();
        CompiledCode code = engine.CreateScriptSourceFromString("uses 'console'; Console.print(Console.readln()); Console.printErr('!');").Compile();
        foreach (string line in (string[])["é", "second"])
        {
            using StringWriter output = new(), errors = new();
            engine.Runtime.IO.SetInput(new MemoryStream(Encoding.UTF8.GetBytes(line)), Encoding.UTF8);
            engine.Runtime.IO.SetOutput(Stream.Null, output);
            engine.Runtime.IO.SetErrorOutput(Stream.Null, errors);
            code.Execute(engine.CreateScope());
            Assert.That((output.ToString(), errors.ToString()), Is.EqualTo((line, "!")));
        }
    }

    [Test]
    public void ShutdownRunsDestructors()
    {
        ScriptEngine engine = FeriteHost.CreateEngine();
        Func<string> output = Hosts.Capture(engine.Runtime);
        ScriptScope scope = engine.CreateScope();
        engine.Execute("uses 'console'; class C { function destructor() { Console.print('bye'); } } object c = new C();", scope);
        Assert.That(output(), Is.Empty);
        engine.Runtime.Shutdown();
        engine.Runtime.Shutdown();
        Assert.That(output(), Is.EqualTo("bye"));
    }

    [Test]
    public void TheLanguageIsFoundByNameAndExtension()
    {
        var setup = new ScriptRuntimeSetup();
        setup.LanguageSetups.Add(FeriteHost.CreateLanguageSetup());
        var runtime = new ScriptRuntime(setup);
        Assert.That((string[])[".fe", "feh", ".fec"], Has.All.Matches<string>(extension => runtime.GetEngineByFileExtension(extension) == runtime.GetEngine("Ferite")));
    }

    [Test]
    public void CompiledCodeRunsInManyScopesAtOnce([Values] FeriteCompilation mode)
    {
        ScriptEngine engine = FeriteHost.CreateEngine(new FeriteOptions { Compilation = mode });
        CompiledCode code = engine.CreateScriptSourceFromString("""
            global { number total; }
            class Counter { static number count; static function add(number n) { Counter.count += n; } }
            for (number i = 0; i < 200; i++) { total += step; Counter.add(host.Int(step)); }
            total + Counter.count
            """).Compile();
        long[] results = new long[64];
        Parallel.For(0, results.Length, new ParallelOptions { MaxDegreeOfParallelism = 8 }, step =>
        {
            ScriptScope scope = engine.CreateScope();
            scope.SetVariable("step", step);
            scope.SetVariable("host", new Services());
            results[step] = code.Execute<long>(scope);
        });
        Assert.That(results, Is.EqualTo(Enumerable.Range(0, results.Length).Select(step => 400L * step)));
    }

    [Test]
    public void TwoRuntimesShareNothing()
    {
        ScriptEngine[] engines = [FeriteHost.CreateEngine(), FeriteHost.CreateEngine()];
        Func<string>[] outputs = [.. engines.Select(engine => Hosts.Capture(engine.Runtime))];
        engines[0].Runtime.Globals.SetVariable("who", "first");
        engines[1].Runtime.Globals.SetVariable("who", "second");
        engines[0].Execute("uses 'console'; class modifies Obj { function mark() { } } Console.print(who + new Object().respondsToMethod('mark'));");
        engines[0].Runtime.Shutdown();
        engines[1].Execute("uses 'console'; Console.print(who + new Object().respondsToMethod('mark'));");
        Assert.That(outputs.Select(output => output()), Is.EqualTo(["firsttrue", "secondfalse"]));
    }

    [Test]
    public void AnObjectOfOneRuntimeWorksInAnother()
    {
        object counter = FeriteHost.CreateEngine().Execute("global { number step = 2; } class C { number n; function next() { return .n += step; } } new C()");
        ScriptScope scope = _engine.CreateScope();
        scope.SetVariable("counter", counter);
        Assert.That(_engine.Execute<int>("counter.next(); counter.next() + counter.n", scope), Is.EqualTo(8));
    }

    private sealed class Listener : ErrorListener
    {
        public List<string> Heard { get; } = [];

        public override void ErrorReported(ScriptSource source, string message, SourceSpan span, int errorCode, Severity severity) =>
            Heard.Add($"{source.Path}:{span.Start.Line}:{span.Start.Column} {severity}");
    }
}
