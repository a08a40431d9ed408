using System.Text.RegularExpressions;
using Ferite.Checking.Tests.Support;
using Ferite.Hosting;
using Ferite.Runtime.Diagnostics;
using Ferite.Tests.Support;

namespace Ferite.Checking.Tests;

public class DocumentationTests
{
    [Test]
    public void EveryCodeIsListedWithAnExampleThatGivesIt()
    {
        MatchCollection rows = Regex.Matches(File.ReadAllText(Repository.PathTo("docs", "checker.md")), @"^\| (FE\d+) \|.*\| (?:`(.*)` )?\|$", RegexOptions.Multiline);
        Assert.That(rows.Select(row => row.Groups[1].Value), Is.EqualTo(Enum.GetValues<DiagnosticCode>().Select(code => $"FE{(int)code}")));
        foreach (Match row in rows.Where(row => row.Groups[2].Success))
            Assert.That(Checks.Codes(FeriteChecker.Check(Checks.Source(row.Groups[2].Value))), Does.Contain(row.Groups[1].Value));
    }
}
