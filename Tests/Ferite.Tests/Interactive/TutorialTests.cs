using System.Text.RegularExpressions;
using Ferite.Tests.Support;

namespace Ferite.Tests.Interactive;

/// <summary>
/// Runs docs/tutorial.md. A block whose first line is a comment with a file's name is that file. Any other
/// <c>ferite</c> or <c>sh</c> block is run, and must print the <c>output</c> block after it. A <c>session</c> block is a transcript.
/// </summary>
public sealed class TutorialTests
{
    private static readonly Block[] Blocks =
    [
        .. Regex.Matches(File.ReadAllText(Repository.PathTo("docs", "tutorial.md")), @"^## (?<heading>[^\n]+)|^```(?<kind>\w*)\n(?<text>.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)
            .Select(match => new Block(match.Groups["heading"].Success ? "heading" : match.Groups["kind"].Value, match.Groups["heading"].Value + match.Groups["text"].Value)),
    ];

    private static IEnumerable<TestCaseData> Snippets => Blocks.Index()
        .Where(each => each.Item is { Kind: "ferite" or "sh" or "session", FileName: "" })
        .Select(each => new TestCaseData(each.Index).SetArgDisplayNames($"{Blocks[..each.Index].Last(block => block.Kind == "heading").Text} {each.Index}"));

    [TestCaseSource(nameof(Snippets))]
    [Platform(Exclude = "Win")]
    public void PrintsWhatItSays(int index)
    {
        using var folder = new ScratchFolder();
        foreach (Block file in Blocks.Where(block => block.FileName != ""))
            folder.Write(file.FileName, file.Text);
        Block snippet = Blocks[index];
        ILookup<bool, string> transcript = snippet.Text.TrimEnd().Split('\n').ToLookup(line => line[..Math.Min(2, line.Length)] is "> " or "  ");
        (string command, string input, string expected) = snippet.Kind switch
        {
            "session" => ("ferite -i <input", string.Concat(transcript[true].Select(line => line[2..] + "\n")), string.Concat(transcript[false].Select(line => line + "\n"))),
            "ferite" => ("ferite input", snippet.Text, OutputAfter(index)),
            _ => (snippet.Text, "", OutputAfter(index)),
        };
        folder.Write("input", input);

        Assert.That(Command.Shell(folder, $"exec 2>&1; PATH=$(dirname \"$FERITE\"):$PATH; {command}").Output, Is.EqualTo(expected));
    }

    private static string OutputAfter(int index)
    {
        Assert.That(Blocks[index + 1].Kind, Is.EqualTo("output"));
        return Blocks[index + 1].Text;
    }

    private sealed record Block(string Kind, string Text)
    {
        public string FileName => Regex.Match(Text, @"\A(?://|#) (\w+\.\w+)\n").Groups[1].Value;
    }
}
