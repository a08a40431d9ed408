using Ferite.Tests.Support;

namespace Ferite.Tests.Input;

/// <summary>What a word processor does to code is named in the first line of the message.</summary>
public class PastedTextTests
{
    [TestCase("f(“hello”);", "1:3", "a typographic quote (“)")]
    [TestCase("uses “console”;", "1:6", "a typographic quote (“)")]
    [TestCase("string s = ‘a’;", "1:12", "use the straight quote '")]
    [TestCase("string s = „a“;", "1:12", "use the straight quote \"")]
    [TestCase("string s = « a »;", "1:12", "a typographic quote («)")]
    [TestCase("f(\"hello”);", "1:3", "a typographic quote (”) does not end a string")]
    [TestCase("f(\"hello”);\nf(\"again\");", "1:9", "a typographic quote (”) does not end a string")]
    [TestCase("string a = \"x”;\nstring b = \"\";", "1:14", "a typographic quote (”) does not end a string")]
    [TestCase("f('a’, 'b');", "1:5", "a typographic quote (’) does not end a string")]
    [TestCase("string s = \"${f(“a”)}\";", "1:17", "a typographic quote (“)")]
    [TestCase("number\u00A0n = 1;", "1:7", "a no-break space (U+00A0)")]
    [TestCase("number n =\u00A01;", "1:11", "a no-break space")]
    [TestCase("class A {\n\u00A0\u00A0number n;\n}", "2:1", "a no-break space")]
    [TestCase("function f(number\u202Fn) { }", "1:18", "a no-break space (U+202F)")]
    [TestCase("f(1);\u00A0", "1:6", "a no-break space")]
    [TestCase("f(1);\u2003f(2);", "1:6", "a typographic space (U+2003)")]
    [TestCase("f(1);\u2028f(2);", "1:6", "a typographic line break (U+2028)")]
    [TestCase("f\u200B(1);", "1:2", "an invisible character (U+200B)")]
    [TestCase("number n = 3 – 1;", "1:14", "a typographic dash (–)")]
    [TestCase("function f(…) { }", "1:12", "write ...")]
    [TestCase("if (1 ≤ 2) f();", "1:7", "write <=")]
    [TestCase("f(1)；", "1:5", "write ;")]
    [TestCase("f(😀);", "1:3", "unexpected character U+1F600")]
    public void IsNamed(string script, string place, string cause) =>
        Assert.That(Scripts.Report(script).Split('\n')[0], Does.StartWith($"test.fe:{place}: error: ").And.Contain(cause));

    [TestCase("f(\"say “hi”\" 2);", "expected ')'")]
    [TestCase("string s = \"say “hi”\"\nf();", "expected ';'")]
    public void IsNotBlamedForOtherMistakes(string script, string cause) => Assert.That(Scripts.Report(script).Split('\n')[0], Does.Contain(cause));

    [Test]
    public void IsFineInStringsAndComments() => Scripts.Expect("// “a”\u00A0–\np(\"“a”\u00A0–\"); /* ‘b’ */ p('it’s');", "“a”\u00A0– it’s");

    [Test]
    public void IsNamedInAnImportedWindows1252File()
    {
        using var folder = new ScratchFolder();
        folder.Write("pasted.fe", [.. "string s = "u8, 0x93, (byte)'a', 0x94, (byte)';']);
        folder.Write("main.fe", "uses \"pasted\";");
        Command.Result result = Command.RunIn(folder, "main.fe");
        Assert.That(result.Status, Is.EqualTo(1));
        Assert.That(result.Errors, Does.Contain("pasted.fe:1:12: error: a typographic quote (“)"));
    }
}
