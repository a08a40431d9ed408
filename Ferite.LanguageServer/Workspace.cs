using System.Collections.Concurrent;
using Ferite.Hosting;
using Microsoft.Scripting.Hosting;

namespace Ferite.LanguageServer;

/// <summary>The open scripts. Checks see them as they are in the editor, and all others as they are on disk.</summary>
internal sealed class Workspace(ScriptEngine engine)
{
    private readonly ConcurrentDictionary<DocumentUri, Document> _open = [];
    private readonly CheckRequest _surroundings = FeriteChecker.RequestFor(engine, new SourceText("", ""));

    public ICollection<Document> Documents => _open.Values;

    public IEnumerable<string> ModuleNames => _surroundings.StandardModules.Where(name => _surroundings.Engine.FindModule(name) is not null);

    public Document? Find(DocumentUri uri) => _open.GetValueOrDefault(uri);

    public Document Put(DocumentUri uri, int? version, string text) => _open[uri] = new Document(uri, version, text, commentsNest: !_surroundings.Engine.IsDialect099);

    public void Remove(DocumentUri uri) => _open.TryRemove(uri, out _);

    public IReadOnlyList<Diagnostic> Check(Document document) => Check(document.Source, open => open.Source, null).Diagnostics;

    /// <summary>Has the checker answer a probe. Null if the script is beyond checking.</summary>
    public ProgramModel? Ask(MendedScript script, Probe probe) => Check(script.Source, open => open.Mended.Source, probe).Model;

    /// <summary>Where a span of a script that <see cref="Ask"/> has seen is for the editor.</summary>
    public Lsp.Location Locate(SourceText source, TextSpan span) => Documents.FirstOrDefault(open => open.Source.Name == (source.Path ?? source.Name)) is { } document
        ? new Lsp.Location { Uri = document.Uri, Range = document.Mended.RangeOf(span) }
        : new Lsp.Location { Uri = DocumentUri.FromFileSystemPath(source.Path!), Range = source.RangeOf(span) };

    private CheckResult Check(SourceText source, Func<Document, SourceText> textOf, Probe? probe)
    {
        var unsaved = new Dictionary<string, SourceText>();
        foreach (Document open in Documents.Where(open => open.Source.Path is not null && open.Source.Path != source.Path))
            unsaved[open.Source.Path!] = textOf(open);
        return ScriptChecker.Check(_surroundings.ForMain(source) with { Unsaved = unsaved, Probe = probe });
    }
}
