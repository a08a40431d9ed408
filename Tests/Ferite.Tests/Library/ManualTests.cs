using System.Text.RegularExpressions;
using Ferite.Runtime;
using Ferite.Tests.Support;
using Microsoft.Scripting;

namespace Ferite.Tests.Library;

/// <summary>Runs the examples of docs/language.md and docs/compatibility.md.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class ManualTests
{
    public static IEnumerable<TestCaseData> Snippets() =>
        Find("language.md", @"^```ferite\n(.*?)^```", RegexOptions.Singleline).Select((found, index) => new TestCaseData(found[1].Value).SetArgDisplayNames($"{index + 1}"));

    public static IEnumerable<TestCaseData> Differences() =>
        Find("compatibility.md", @"^\| ([^|]+) \| `([^|]+)` \| ([^|]+) \| ([^|]+) \|$", RegexOptions.None)
            .Select(found => new TestCaseData(found[2].Value, found[3].Value, found[4].Value).SetArgDisplayNames(found[1].Value));

    [TestCaseSource(nameof(Snippets))]
    public void ASnippetPrintsWhatItsCommentsSay(string script)
    {
        string expected = string.Concat(Regex.Matches(script, "// => (.*)").Select(comment => comment.Groups[1].Value + "\n"));
        Assert.That(TestEngine.Run(script), Is.Not.Empty.And.EqualTo(expected));
    }

    [TestCaseSource(nameof(Differences))]
    public void ADifferenceIsAsListed(string example, string original, string here) => Assert.That(Outcome(example), Is.EqualTo(here).And.Not.EqualTo(original));

    [Test]
    public void BothPagesHaveExamples() => Assert.That(new[] { Snippets().Count(), Differences().Count() }, Is.All.GreaterThan(10));

    private static IEnumerable<GroupCollection> Find(string page, string pattern, RegexOptions options) =>
        Regex.Matches(File.ReadAllText(Repository.PathTo("docs", page)).ReplaceLineEndings("\n"), pattern, options | RegexOptions.Multiline).Select(match => match.Groups);

    private static string Outcome(string example)
    {
        // The last expression starts after the last statement or block that has anything after it.
        int start = Regex.Matches(example, @"""[^""]*""|using \(.*|([;}] )").LastOrDefault(match => match.Groups[1].Success) is { } end ? end.Index + end.Length : 0;
        try
        {
            return $"`{TestEngine.Run($"uses 'number'; {example[..start]} Console.print({example[start..]});")}`";
        }
        catch (SyntaxErrorException)
        {
            return "rejected";
        }
        catch (FeriteException)
        {
            return "raises";
        }
    }
}
