using System.Text.Json;
using Ferite.Checking.Tests.Support;
using TextMateSharp.Grammars;
using TextMateSharp.Registry;
using Repository = Ferite.Tests.Support.Repository;

namespace Ferite.Checking.Tests;

/// <summary>The VS Code extension's grammar, in a port of VS Code's own engine.</summary>
public class GrammarTests
{
    private IGrammar _grammar;

    [OneTimeSetUp]
    public void LoadTheGrammarThatTheManifestNames()
    {
        using var manifest = JsonDocument.Parse(File.ReadAllText(Repository.PathTo("Editors", "vscode", "package.json")));
        string path = manifest.RootElement.GetProperty("contributes").GetProperty("grammars")[0].GetProperty("path").GetString();
        _grammar = new Registry(new RegistryOptions(ThemeName.Light)).LoadGrammarFromPathSync(Repository.PathTo("Editors", "vscode", path), 0, []);
    }

    [TestCase("»iferr {} fix {}", "keyword.control")]
    [TestCase("function »area() {}", "entity.name.function")]
    [TestCase("class modifies »Shape {}", "entity.name.type")]
    [TestCase("o.»string = 1;", "variable.other.property")]
    [TestCase("a[1..»0x1F];", "constant.numeric")]
    [TestCase("\"a \\\" »b\"", "string.quoted.double")]
    [TestCase("\"Hi »$name\"", "variable.other.interpolated")]
    [TestCase("\"${f(\"}\", »1)}\"", "constant.numeric")]
    [TestCase("'Hi »$name'", "string.quoted.single")]
    [TestCase("/* /* */ »if */", "comment.block")]
    [TestCase("/* /* */ */ »if", "keyword.control")]
    [TestCase("s =~ m/\"\\/»if/i;", "string.regexp")]
    [TestCase("s =~ s/'/\"/g; »return m/2;", "keyword.control")]
    public void TokenHasScope(string line, string scope)
    {
        int mark = line.IndexOf(Checks.Mark, StringComparison.Ordinal);
        IToken token = _grammar.TokenizeLine(line.Replace(Checks.Mark, "")).Tokens.Last(each => each.StartIndex <= mark);
        Assert.That(token.Scopes[^1], Is.EqualTo(scope + ".ferite"));
    }
}
