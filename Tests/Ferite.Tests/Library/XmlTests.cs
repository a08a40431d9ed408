using Ferite.Hosting;
using Ferite.Runtime;
using Ferite.Tests.Support;

namespace Ferite.Tests.Library;

[Parallelizable(ParallelScope.All)]
public class XmlTests
{
    private const string Tree = "object p = new XML.TreeParser(); p.parseFile('doc.xml'); Console.print(p.getDocumentElement().getElementData());";
    private const string Validating = "object p = new XML.TreeParser(); p.validation(true); Console.print(p.parseFile('doc.xml'));";

    private const string Sax = """
        class Listener extends XML.SAXParser {
            function characters(string text) { Console.print(text); }
            function cdata(string text) { Console.print("(cdata $text)"); }
            function comment(string text) { Console.print("(comment $text)"); }
            function internalSubset(string name, string publicId, string systemId) { Console.print("($name)"); }
        }
        new Listener().parseFile('doc.xml');
        """;

    [TestCase(Tree, "[inner]")]
    [TestCase(Sax, "(r)[inner]")]
    public void OnlyInternalEntitiesAreExpanded(string script, string expected) => Assert.That(
        Run("<!DOCTYPE r SYSTEM '$FOLDER/private.txt' [<!ENTITY in 'inner'><!ENTITY out SYSTEM '$FOLDER/private.txt'>]><r>[&in;&out;]</r>", script),
        Is.EqualTo(expected));

    [TestCase(Tree)]
    [TestCase("new XML.SAXParser().parseFile('doc.xml');")]
    public void EntitiesCannotGrowWithoutBound(string script)
    {
        string entities = string.Concat(Enumerable.Range(1, 9).Select(n => $"<!ENTITY e{n} '{string.Concat(Enumerable.Repeat($"&e{n - 1};", 10))}'>"));
        Assert.That(
            () => Run($"<!DOCTYPE r [<!ENTITY e0 '{new string('x', 1000)}'>{entities}]><r>&e9;</r>", script),
            Throws.TypeOf<FeriteException>().With.Message.Contains("MaxCharactersFromEntities"));
    }

    [Test]
    public void TreesHaveABoundedDepth() =>
        Assert.That(() => Run(string.Concat(Enumerable.Repeat("<a>", 100_000)), Tree), Throws.TypeOf<FeriteException>().With.Message.Contains("1000 deep"));

    [Test]
    public void EditsCannotPassTheDepthBound() => Assert.That(
        () => Run("<a/>", Tree + "object e = p.getDocumentElement(); for (number i = 0; i < 1000; i++) e = e.addChild('a', '');"),
        Throws.TypeOf<FeriteException>().With.Message.Contains("1000 deep"));

    [Test]
    public void AStepLimitEndsACostlyQuery() => Assert.That(
        () => TestEngine.Run(
            $"uses 'xml'; object p = new XML.TreeParser(); p.parseChunk('<r>{string.Concat(Enumerable.Repeat("<a/>", 100))}</r>'); p.xpathArray('//*[count(//*[count(//*) > 0]) > 0]');",
            new FeriteOptions { MaxSteps = 50_000 }),
        Throws.TypeOf<FeriteLimitException>());

    [Test]
    public void SaxReportsCommentsAndSections() => Assert.That(Run("<x:r>a<!--b--><![CDATA[c]]></x:r>", Sax), Is.EqualTo("a(comment b)(cdata c)"));

    [TestCase(Tree)]
    [TestCase(Sax)]
    public void AnErrorGivesTheFileAndLine(string script) =>
        Assert.That(() => Run("<a>\n<b></a>", script), Throws.TypeOf<FeriteException>().With.Message.Contains("'doc.xml'").And.Message.Contains("Line 2"));

    [Test]
    public void AValidDocumentPassesValidation() => Assert.That(Run("<!DOCTYPE r [<!ELEMENT r EMPTY>]><r/>", Validating), Is.EqualTo("true"));

    [TestCase("<!DOCTYPE r [<!ELEMENT r EMPTY>]><r>text</r>")]
    [TestCase("<r/>")]
    public void AnInvalidDocumentFailsValidation(string document) =>
        Assert.That(() => Run(document, Validating), Throws.TypeOf<FeriteException>().With.Message.StartsWith("cannot parse"));

    [Test]
    public void BytesAreReadInTheDeclaredEncoding() => Assert.That(
        Run("", """object p = new XML.TreeParser(); p.parseChunk("<?xml version='1.0' encoding='ISO-8859-1'?><r>\xe9</r>"); Console.print(p.xpathNode('string(.)'));"""),
        Is.EqualTo("é"));

    private static string Run(string document, string script)
    {
        using var folder = new ScratchFolder();
        folder.Write("private.txt", "private");
        folder.Write("doc.xml", document.Replace("$FOLDER", new Uri(folder.Path).AbsoluteUri));
        return TestEngine.Run("uses 'xml';" + script, new FeriteOptions { WorkingDirectory = folder.Path });
    }
}
