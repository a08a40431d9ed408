using Ferite.Hosting;
using Ferite.Library;
using Ferite.Tests.Support;

namespace Ferite.Tests.Library;

internal sealed class LibrarySandboxTests
{
    [Test]
    public void ASandboxHasJustTheseNames()
    {
        IEnumerable<string> pure = StandardModules.Names.SelectMany(name => StandardModules.Find(name).Exports).Where(export => export.IsPure).Select(export => export.Name);
        const string Audited = "Array CLR Class Console Date Function GetOptLong JSON Json MatchObject Math Math.Complex Namespace Number Object Reflection Regexp Serialize "
            + "Stream Stream.Stream Stream.StringStream String Sys Test Variable XML.Element XML.SAXParser XML.TreeParser";
        Assert.That(pure.Distinct(), Is.EquivalentTo(Audited.Split(' ')));
    }

    [Test]
    public void ModulesThatReachOutAreRefused([Values("network", "rmi", "syslog")] string module) =>
        Assert.That(Scripts.Report($"uses '{module}';", new FeriteOptions { Sandbox = true }), Does.Contain("not available in a sandbox"));

    [TestCase("parser.parseFile('secret.xml');", "sandbox")]
    [TestCase("new XML.SAXParser().parseFile('secret.xml');", "sandbox")]
    [TestCase("parser.parseChunk('<a/>'); parser.saveToFile('secret.xml');", "sandbox")]
    [TestCase("new Function(parser, 'parseFile').exec('secret.xml');", "sandbox")]
    [TestCase("void stdio = Console.stdout.getClass(); new stdio(3);", "only the descriptors 0, 1 and 2")]
    [TestCase("Console.stdout.callFunction('constructor', 3);", "only the descriptors 0, 1 and 2")]
    [TestCase("Object.fromData('File', []);", "no class 'File'")]
    [TestCase("Serialize.fromXML('<object class=\"Stream.StdioStream\"/>');", "does not have")]
    [TestCase("Serialize.fromXML('<namespace location=\"Sys.env\"/>');", "does not have")]
    public void PureModulesLeadToNoFile(string script, string complaint)
    {
        using var folder = new ScratchFolder();
        string secret = folder.Write("secret.xml", "<secret/>");
        var options = new FeriteOptions { Sandbox = true, WorkingDirectory = folder.Path };
        Assert.That(Scripts.Report("uses 'serialize-xml'; object parser = new XML.TreeParser();" + script, options), Does.Contain(complaint));
        Assert.That(File.ReadAllText(secret), Is.EqualTo("<secret/>"));
    }

    [Test]
    public void XmlWorksOnStringsAndReadsNoEntity()
    {
        using var folder = new ScratchFolder();
        var secret = new Uri(folder.Write("secret.txt", "password"));
        string script = $"""
            uses "xml";
            object parser = new XML.TreeParser();
            parser.parseChunk('<!DOCTYPE a [<!ENTITY e SYSTEM "{secret}">]><a><b>x&e;</b></a>');
            Console.print(parser.xpathNode("b").getElementData());
            """;
        Assert.That(TestEngine.Run(script, new FeriteOptions { Sandbox = true }), Is.EqualTo("x"));
    }
}
