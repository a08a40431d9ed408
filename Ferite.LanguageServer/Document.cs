namespace Ferite.LanguageServer;

/// <summary>One version of a script that is open in the editor.</summary>
internal sealed class Document(DocumentUri uri, int? version, string text, bool commentsNest)
{
    public DocumentUri Uri { get; } = uri;

    public int? Version { get; } = version;

    public SourceText Source { get; } = PathOf(uri) is { } path ? new SourceText(path, text, path) : new SourceText(uri.ToString(), text);

    /// <summary>The script made to parse, however half typed it is.</summary>
    public MendedScript Mended => LazyInitializer.EnsureInitialized(ref field, () => Mend(Source.Text));

    public MendedScript Mend(string changed) => new Mender(new SourceText(Source.Name, changed, Source.Path), commentsNest).Mend();

    public Lexer Lex(string changed) => new(changed, commentsNest) { KeepsComments = true };

    private static string? PathOf(DocumentUri uri) => uri.Scheme == "file" && uri.GetFileSystemPath() is { Length: > 0 } path && !path.Contains('\0') ? Path.GetFullPath(path) : null;
}
