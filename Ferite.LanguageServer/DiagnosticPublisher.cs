using System.Threading.Channels;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;
using OmniSharp.Extensions.LanguageServer.Protocol.Window;

namespace Ferite.LanguageServer;

/// <summary>
/// Checks the open scripts after each edit, in the background. Edits that come during a check are taken together,
/// and the edited script goes first; the others follow because they may use it.
/// </summary>
internal sealed class DiagnosticPublisher(Workspace workspace, bool showsWarnings)
{
    private readonly Channel<DocumentUri> _edits = Channel.CreateUnbounded<DocumentUri>();
    private readonly Dictionary<DocumentUri, Lsp.Diagnostic[]> _shown = [];

    public void Refresh(DocumentUri edited) => _edits.Writer.TryWrite(edited);

    public async Task RunAsync(ILanguageServer server)
    {
        while (await _edits.Reader.WaitToReadAsync())
        {
            var edited = new HashSet<DocumentUri>();
            while (_edits.Reader.TryRead(out DocumentUri? uri))
                edited.Add(uri);
            try
            {
                PublishAll(server, edited);
            }
            catch (Exception failure)
            {
                // The next edit may well cure it, so the server stays up.
                server.Window.LogError($"ferite could not check a script: {failure}");
            }
        }
    }

    private static Lsp.Diagnostic Convert(Diagnostic found) => new()
    {
        Range = found.Source.RangeOf(found.Span),
        Severity = found.IsWarning ? Lsp.DiagnosticSeverity.Warning : Lsp.DiagnosticSeverity.Error,
        Code = $"FE{(int)found.Code}",
        Source = "ferite",
        Message = found.Message,
        Tags = found.Code is DiagnosticCode.UnusedVariable or DiagnosticCode.UnreachableCode ? new Lsp.Container<Lsp.DiagnosticTag>(Lsp.DiagnosticTag.Unnecessary) : null,
    };

    private void PublishAll(ILanguageServer server, HashSet<DocumentUri> edited)
    {
        Document[] open = [.. workspace.Documents.OrderByDescending(document => edited.Contains(document.Uri))];
        var imported = new List<Diagnostic>();
        foreach (Document document in open)
        {
            if (!edited.Contains(document.Uri) && _edits.Reader.Count > 0)
                return;
            Diagnostic[] found = [.. workspace.Check(document).Where(each => showsWarnings || !each.IsWarning)];

            // A preload that fails has no file of its own, so it is shown at the start of the script.
            IEnumerable<Diagnostic> own = found.Where(each => each.Source == document.Source || each.Source.Path is null)
                .Select(each => each.Source == document.Source ? each : each with { Source = document.Source, Span = default });
            Publish(server, document.Uri, document.Version, own, isWanted: edited.Contains(document.Uri));
            imported.AddRange(found.Where(each => each.Source.Path is { } path && !Array.Exists(open, other => other.Source.Path == path)));
        }

        // The errors of a script that is not open stay only while an open one uses it.
        ILookup<DocumentUri, Diagnostic> closed = imported.ToLookup(each => DocumentUri.FromFileSystemPath(each.Source.Path!));
        foreach (DocumentUri uri in _shown.Keys.Union(closed.Select(file => file.Key)).Except(open.Select(document => document.Uri)).ToArray())
        {
            Publish(server, uri, null, closed[uri].DistinctBy(each => (each.Span.Start, each.Message)), isWanted: edited.Contains(uri));
            if (!closed.Contains(uri))
                _shown.Remove(uri);
        }
    }

    private void Publish(ILanguageServer server, DocumentUri uri, int? version, IEnumerable<Diagnostic> found, bool isWanted)
    {
        Lsp.Diagnostic[] diagnostics = [.. found.Select(Convert)];
        if (!isWanted && diagnostics.SequenceEqual(_shown.GetValueOrDefault(uri) ?? []))
            return;
        _shown[uri] = diagnostics;
        server.TextDocument.PublishDiagnostics(new Lsp.PublishDiagnosticsParams { Uri = uri, Version = version, Diagnostics = diagnostics });
    }
}
