using System.Text.Json;
using Ferite.Checking.Tests.Support;
using Ferite.Tests.Support;

namespace Ferite.Checking.Tests;

/// <summary>Each feature of <c>ferite --lsp</c>, through one server. Every test has a folder of its own.</summary>
public sealed class EditorTests : IDisposable
{
    private const string Shapes = """
        uses "console", "regexp";
        // A flat figure.
        class Shape {
            /* How many edges it has. */
            number sides;
            private number secret;
            static function unit() { return new Shape(1); }
            constructor(number sides) { .sides = sides; }
            /** The size inside. */
            function area() { return 1; }
            function area(string unit) { return "1" + unit; }
        }
        global { string title; }

        """;

    private readonly EditorClient _editor = new();
    private readonly ScratchFolder _root = new();
    private string _folder;

    private string Main => UriOf("main.fe");

    [OneTimeSetUp]
    public Task Start() => _editor.Initialize(new
    {
        textDocument = new
        {
            synchronization = new { dynamicRegistration = true },
            hover = new { dynamicRegistration = true, contentFormat = new[] { "markdown" } },
            completion = new { dynamicRegistration = true },
            documentSymbol = new { hierarchicalDocumentSymbolSupport = true },
        },
    });

    [SetUp]
    public void ChooseFolder() => _folder = Path.Combine(_root.Path, "my é " + TestContext.CurrentContext.Test.ID, "a", "b");

    [TearDown]
    public Task CloseMain() => _editor.Close(Main);

    public void Dispose()
    {
        _editor.Dispose();
        _root.Dispose();
    }

    [Test]
    public async Task DiagnosticsFollowTheTyping()
    {
        await _editor.Open(Main, "number idle;\r\nstring s = '😀'; s = 1 + 1; return s;");
        Assert.That(Summaries(await _editor.NextDiagnostics(Main)), Is.EqualTo(new[] { "FE1401 2 0:7-0:11", "FE1303 1 1:21-1:26" }));

        await _editor.Change(Main, new { text = "return 1 +" });
        Assert.That((await _editor.NextDiagnostics(Main)).Single().GetProperty("message").GetString(), Is.EqualTo("expected an expression, but the script ends here"));

        await _editor.Change(Main, new { range = new { start = new { line = 0, character = 10 }, end = new { line = 0, character = 99 } }, text = " 2;" });
        Assert.That(await _editor.NextDiagnostics(Main), Is.Empty);
    }

    [Test]
    public async Task ImportsAreSeenAsTheyAreInTheEditor()
    {
        _root.Write(Path.Combine(_folder, "lib.fe"), "function help(number n) { n = 'a'; }");
        string library = UriOf("lib.fe");
        await _editor.Open(Main, "uses 'lib'; help(1);");
        Assert.That(await _editor.NextDiagnostics(Main), Is.Empty);
        Assert.That(Summaries(await _editor.NextDiagnostics(library)), Is.EqualTo(new[] { "FE1303 1 0:30-0:33" }));

        await _editor.Open(library, "function help(string s) {}");
        Assert.That(await _editor.NextDiagnostics(library), Is.Empty);
        Assert.That(Summaries(await _editor.NextDiagnostics(Main)), Is.EqualTo(new[] { "FE1304 1 0:17-0:18" }));

        await _editor.Close(Main);
        Assert.That(await _editor.NextDiagnostics(Main), Is.Empty);
        await _editor.Close(library);
    }

    [Test]
    public async Task ScriptWithNoFileIsServed()
    {
        const string Untitled = "untitled:Untitled-1";
        JsonElement found = await _editor.AskAtMark("textDocument/definition", Untitled, "number n = 'a'; return »n;");
        Assert.That(found.GetProperty("uri").GetString(), Is.EqualTo(Untitled));
        Assert.That(Summaries(await _editor.NextDiagnostics(Untitled)), Is.EqualTo(new[] { "FE1303 1 0:11-0:14" }));
        await _editor.Close(Untitled);
    }

    [TestCase("Regexp.»split('a', 'b');", "static function Regexp.split(string pattern, string subject) : array", "The pieces between matches")]
    [TestCase("new Regexp('a').»replaceAll('b');", "replaceAll(string subject, string replacement = \"\") : string", "Like `replace`, for every match.")]
    [TestCase("new »Regexp('a');", "new Regexp(string pattern, string flags = \"\")", "A regular expression.")]
    [TestCase("err.»str;", "string Error.str", "The message.")]
    [TestCase("uses »'regexp';", "uses \"regexp\";", "Regular expressions in Perl's syntax")]
    [TestCase("new Shape(1).»area();", "function Shape.area() : number", "The size inside.")]
    [TestCase("Console.println(\"${Shape.unit().»sides}\");", "number Shape.sides", "How many edges it has.")]
    [TestCase("class Square extends Sha»pe {", "class Shape", "A flat figure.")]
    [TestCase("function f() {\n// The first.\nobject s = new Shape(1); if (»s.", "object<Shape> s", "The first.")]
    public async Task HoverShowsDeclarationAndDocs(string script, string declaration, string docs)
    {
        JsonElement contents = (await _editor.AskAtMark("textDocument/hover", Main, Shapes + script)).GetProperty("contents");
        Assert.That(contents.GetProperty("value").GetString(), Does.Contain(declaration + "\n```").And.Contain(docs));
    }

    [Test]
    public async Task HoverOverNothingIsNull() =>
        Assert.That((await _editor.AskAtMark("textDocument/hover", Main, "return 1 »+ 2;")).ValueKind, Is.AnyOf(JsonValueKind.Null, JsonValueKind.Undefined));

    [TestCase("new »Shape(1);", "shapes.fe 2:6-2:11")]
    [TestCase("Shape.unit().»area('m');", "shapes.fe 10:13-10:17")]
    [TestCase("return \"$»title\";", "shapes.fe 12:16-12:21")]
    [TestCase("uses »'shapes';", "shapes.fe 0:0-0:0")]
    [TestCase("function f(object any) { any.»sides++; }", "shapes.fe 4:11-4:16")]
    [TestCase("function f(object any) { any.»area(); }", "shapes.fe 9:13-9:17, shapes.fe 10:13-10:17")]
    [TestCase("number n; { number n; return closure { return »n; }; }", "main.fe 1:19-1:20")]
    [TestCase("f(1, \nfunction later() {}\n»later();", "main.fe 2:9-2:14")]
    [TestCase("»Console.println(1);", "")]
    public async Task DefinitionIsFound(string script, string expected)
    {
        _root.Write(Path.Combine(_folder, "shapes.fe"), Shapes);
        JsonElement found = await _editor.AskAtMark("textDocument/definition", Main, "uses 'shapes';\n" + script);
        JsonElement[] all = found.ValueKind == JsonValueKind.Array ? [.. found.EnumerateArray()] : [found];
        IEnumerable<string> places = all.Select(place => $"{Path.GetFileName(place.GetProperty("uri").GetString())} {RangeOf(place)}");
        Assert.That(string.Join(", ", places), Is.EqualTo(expected));
    }

    [TestCase("Console.»", "println", "while")]
    [TestCase("Console->pri»\nnumber next;", "println", "next")]
    [TestCase("object s = new Shape(1); if (s.» {\n}", "area sides", "secret unit constructor")]
    [TestCase("Shape.»", "unit", "area")]
    [TestCase("class modifies Shape { function f() { return 1 + .»\nfunction g() {} }", "secret area g", "title")]
    [TestCase("function f(string name) { if (1) { number gone; } name.to»", "toUpper", "name")]
    [TestCase("function f(string name) { { number gone; } Console.println(na»", "name title f Shape Console return", "gone sides")]
    [TestCase("string who; Console.println(\"Hi $»\nConsole.println(\"next\");", "who title", "while")]
    [TestCase("Console.println(\"${Shape.unit().»", "area", "title")]
    [TestCase("[1].each() using (item) { foo(1, [»", "item", "area")]
    [TestCase("object s = new »", "Shape Regexp", "area")]
    [TestCase("class Square extends »", "Shape Regexp", "title while")]
    [TestCase("class Square { fun»\n}", "function", "title")]
    [TestCase("uses \"»", "math json", "title")]
    [TestCase("// Console.»", "", "println while title")]
    [TestCase("return 'Console.»';", "", "println while title")]
    [TestCase("number »", "", "while title")]
    public async Task CompletionWorksInHalfTypedCode(string script, string offered, string withheld)
    {
        JsonElement found = await _editor.AskAtMark("textDocument/completion", Main, Shapes + script);
        string[] labels = [.. ItemsOf(found).Select(item => item.GetProperty("label").GetString())];
        Assert.That(labels, Is.SupersetOf(offered.Split(' ', StringSplitOptions.RemoveEmptyEntries)));
        Assert.That(labels.Intersect(withheld.Split(' ')), Is.Empty);
    }

    [Test]
    public async Task CompletionCarriesDocs()
    {
        JsonElement item = ItemsOf(await _editor.AskAtMark("textDocument/completion", Main, Shapes + "Regexp.»")).Single(each => each.GetProperty("label").GetString() == "split");
        Assert.That(item.GetProperty("documentation").GetProperty("value").GetString(), Does.StartWith("The pieces between matches"));
    }

    [TestCase("namespace N { class A { number n; function m() {} } } function f() {} string top;", "N[A[n m]] f top")]
    [TestCase("class A { function m() { if (x) { foo(1,\nfunction n() {} }\nfunction f() {}", "A[m n] f")]
    [TestCase("function f() { Console.\nfunction g(number a,\nprotocol B extends\nprotocol P { function p(", "f g B[] P[p]")]
    [TestCase("function f() { print(\"open);\n}\nfunction g() { print(\"closed\"); }\nclass", "f g")]
    [TestCase("function f() { switch (x) { case a ? b\n} }\nfunction g() { iferr {} }\nclass A { static", "f g A[]")]
    [TestCase("class A { number n\nprivate fun\nfunction m() { ) # } }\nfunction\nfunction f() { /* open", "A[n m] f")]
    public async Task OutlineWorksInHalfTypedCode(string script, string expected)
    {
        static string Names(JsonElement symbols) => string.Join(' ', symbols.EnumerateArray().Select(symbol =>
            symbol.GetProperty("name").GetString() + (symbol.TryGetProperty("children", out JsonElement children) ? $"[{Names(children)}]" : "")));
        await _editor.Open(Main, script);
        Assert.That(Names(await _editor.Request("textDocument/documentSymbol", new { textDocument = new { uri = Main } })), Is.EqualTo(expected));
    }

    private static JsonElement.ArrayEnumerator ItemsOf(JsonElement list) => (list.ValueKind == JsonValueKind.Array ? list : list.GetProperty("items")).EnumerateArray();

    private static string RangeOf(JsonElement holder) => string.Join('-', new[] { "start", "end" }
        .Select(holder.GetProperty("range").GetProperty).Select(position => $"{position.GetProperty("line")}:{position.GetProperty("character")}"));

    private static IEnumerable<string> Summaries(JsonElement[] diagnostics) => diagnostics.Select(each => $"{each.GetProperty("code")} {each.GetProperty("severity")} {RangeOf(each)}");

    private string UriOf(string name) => EditorClient.UriOf(Path.Combine(_folder, name));
}
