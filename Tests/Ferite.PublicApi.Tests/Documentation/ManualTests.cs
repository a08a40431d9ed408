using System.Text.RegularExpressions;

namespace Ferite.PublicApi.Tests.Documentation;

public class ManualTests
{
    private static readonly string[] Pages = ["hosting.md", "interop.md", "security.md", "../README.md"];

    [Test]
    public void EveryCSharpSnippetIsCompiledAndRun()
    {
        static string Unindented(string code) => Regex.Replace(code, "^ +", "", RegexOptions.Multiline);
        string compiled = Unindented(File.ReadAllText(Repository.PathTo("Tests", "Ferite.PublicApi.Tests", "Documentation", "Snippets.cs")));
        Assert.That(Blocks("csharp"), Is.Not.Empty);
        Assert.That(Blocks("csharp").Where(block => !compiled.Contains(Unindented(block))), Is.Empty);
    }

    [Test]
    public void EveryScriptPrintsWhatItsCommentsSay()
    {
        using var folder = new ScratchFolder();
        folder.Write("tools.py", Blocks("python").Single());
        ScriptRuntime runtime = Snippets.WithPython(folder.Path);
        Assert.That(Blocks("ferite"), Is.Not.Empty);
        foreach (string script in Blocks("ferite"))
        {
            Func<string> output = Hosts.Capture(runtime);
            runtime.GetEngine("ferite").Execute(script);
            Assert.That(output(), Is.EqualTo(string.Concat(Regex.Matches(script, "// => (.*\n)").Select(match => match.Groups[1].Value))), script);
        }
    }

    [Test]
    public void EveryOptionIsListed()
    {
        string page = File.ReadAllText(Repository.PathTo("docs", "hosting.md"));
        Assert.That(typeof(FeriteOptions).GetProperties().Select(option => option.Name).Where(name => !page.Contains($"`{name}`")), Is.Empty);
    }

    private static string[] Blocks(string language) =>
    [
        .. Pages.SelectMany(page => Regex.Matches(File.ReadAllText(Repository.PathTo("docs", page)), $"^```{language}\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline))
            .Select(match => match.Groups[1].Value),
    ];
}
