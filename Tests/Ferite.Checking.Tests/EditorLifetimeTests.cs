using System.Text.Json;
using Ferite.Checking.Tests.Support;

namespace Ferite.Checking.Tests;

[Parallelizable(ParallelScope.All)]
public class EditorLifetimeTests
{
    [Test]
    public async Task PlainClientGetsEveryFeatureAndACleanExit()
    {
        const string Uri = "untitled:plain";
        using var editor = new EditorClient("-P", "console", "-w");
        JsonElement capabilities = await editor.Initialize(new { });
        Assert.That(
            capabilities.EnumerateObject().Select(each => each.Name),
            Is.SupersetOf(new[] { "textDocumentSync", "hoverProvider", "definitionProvider", "documentSymbolProvider", "completionProvider" }));

        JsonElement hover = await editor.AskAtMark("textDocument/hover", Uri, "class A { number n; } number idle; Console.»println(1);");
        Assert.That(hover.GetRawText(), Does.Contain("Console.println"));
        Assert.That(await editor.NextDiagnostics(Uri), Is.Empty);
        JsonElement flat = await editor.Request("textDocument/documentSymbol", new { textDocument = new { uri = Uri } });
        Assert.That((flat[1].GetProperty("name").GetString(), flat[1].GetProperty("containerName").GetString()), Is.EqualTo(("n", "A")));

        await editor.Request("shutdown", null);
        await editor.Notify("exit", null);
        Assert.That(await editor.ExitStatus(), Is.Zero);
    }

    [Test]
    public async Task ServerEndsWhenItsEditorGoesAway()
    {
        using var editor = new EditorClient();
        Assert.That(await editor.ExitStatus(closeInput: true), Is.EqualTo(1));
    }
}
