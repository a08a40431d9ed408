using Ferite.Hosting;
using Ferite.Tests.Support;
using Microsoft.Scripting;

namespace Ferite.Checking.Tests;

public class ImportTests
{
    [Test]
    public void DeclarationsOfUsedScriptsAreChecked()
    {
        using var folder = new ScratchFolder();
        folder.Write("deep.fe", "uses 'main'; protocol P { function m(); } global { final number Max = 1; }");
        folder.Write("lib.fe", "uses 'deep'; class A { private number secret; } function make() { return new A(); }");
        string main = folder.Write("main.fe", "uses 'lib'; class B implements P {} Max++; return make().secret;");
        Assert.That(Errors(main), Is.EqualTo(new[] { "main.fe FE1203", "main.fe FE1307", "main.fe FE1308" }));
    }

    [Test]
    public void BrokenImportIsReportedInItsOwnFileAndNothingFollowsFromIt()
    {
        using var folder = new ScratchFolder();
        folder.Write("lib.fe", "function help( {");
        Assert.That(Errors(folder.Write("main.fe", "uses 'lib'; help();")), Is.EqualTo(new[] { "lib.fe FE1001" }));
    }

    [Test]
    public void IncludeMayDeclareAnything()
    {
        using var folder = new ScratchFolder();
        Assert.That(Errors(folder.Write("main.fe", "include('made-later.fe'); fromThere(); Console.println(1);")), Is.Empty);
    }

    [Test]
    public void UnknownNamespaceInAnImportCountsOnlyIfItsFunctionIsUsed()
    {
        using var folder = new ScratchFolder();
        folder.Write("lib.fe", "function query() { Database.query(); } function other() {}");
        Assert.That(Errors(folder.Write("idle.fe", "uses 'lib'; other();")), Is.Empty);
        Assert.That(Errors(folder.Write("busy.fe", "uses 'lib'; function run() { query(); }")), Is.EqualTo(new[] { "lib.fe FE1301" }));
    }

    [TestCase("uses 'parts/part';")]
    [TestCase("uses 'parts/all.fe';")]
    [TestCase("include(\"parts/${argv[0]}.fe\");")]
    public void PartOfAProgramSeesWhatItsImporterBringsIn(string load)
    {
        using var folder = new ScratchFolder();
        string part = folder.Write("parts/part.fe", "class Part extends Base {} Console.println(verbose); number n = 'a';");
        Assert.That(Errors(part), Has.Length.EqualTo(4));

        folder.Write("base.fe", "class Base {}");
        folder.Write("parts/all.fe", "uses 'part';");
        folder.Write("main.fe", "uses 'console', 'base'; global { boolean verbose; } string s = 1; " + load);
        Assert.That(Errors(part), Is.EqualTo(new[] { "part.fe FE1303" }));
    }

    [Test]
    public void ImporterDoesNotHideATypo()
    {
        using var folder = new ScratchFolder();
        folder.Write("main.fe", "uses 'console', 'part';");
        Assert.That(Errors(folder.Write("part.fe", "function show(number count) { Console.println(cuont); }")), Is.EqualTo(new[] { "part.fe FE1301" }));
    }

    private static string[] Errors(string path) => [.. FeriteChecker.Check(FeriteHost.CreateEngine().CreateScriptSourceFromFile(path))
        .Where(found => found.Severity == Severity.Error)
        .Select(found => $"{Path.GetFileName(found.Path)} {found.Code}")];
}
