using Ferite.Hosting;
using Ferite.LanguageServer;
using Ferite.Tests.Support;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Ferite.Checking.Tests;

/// <summary>Real scripts, cut off as if they were being typed.</summary>
public class HalfTypedTests
{
    private const int CutsInEachScript = 3;

    [Test]
    public void WhatHasBeenTypedStaysInTheOutlineAndEveryRequestIsAnswered()
    {
        var random = new Random(1);
        var workspace = new Workspace(FeriteHost.CreateEngine());
        var descriptions = new Descriptions();
        DocumentUri uri = DocumentUri.From("untitled:typing");
        foreach (string name in QuietTests.PassingCases().Where(name => name.StartsWith("manual", StringComparison.Ordinal)))
        {
            Document whole = workspace.Put(uri, null, File.ReadAllText(Repository.PathTo("Tests", "Cases", name)));
            for (int cut = 0; cut < CutsInEachScript; cut++)
            {
                Document typed = workspace.Put(uri, null, whole.Source.Text[..random.Next(whole.Source.Text.Length)]);
                Position end = typed.Source.RangeOf(new(0, typed.Source.Text.Length)).End;
                Assert.That(NamesBefore(typed, end), Is.SupersetOf(NamesBefore(whole, end)), typed.Source.Text);
                Assert.That(() => (workspace.Check(typed), new Completions(workspace, typed, descriptions).At(end, null), new Navigation(workspace, typed, end).Hover(descriptions)), Throws.Nothing, typed.Source.Text);
            }
        }
    }

    private static string[] NamesBefore(Document document, Position end)
    {
        static IEnumerable<DocumentSymbol> All(IEnumerable<DocumentSymbol> symbols) => symbols.SelectMany(symbol => All(symbol.Children ?? []).Prepend(symbol));
        return [.. All(new Outline(document).Symbols(isNested: true).Select(each => each.DocumentSymbol)).Where(symbol => symbol.SelectionRange.End.Line < end.Line).Select(symbol => symbol.Name)];
    }
}
