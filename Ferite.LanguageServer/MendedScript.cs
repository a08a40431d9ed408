namespace Ferite.LanguageServer;

/// <summary>A script with text put in so that it parses, and the way between its offsets and the original's.</summary>
/// <param name="Original">What is in the editor.</param>
/// <param name="Syntax">The mended script; null if it is too broken or too deep for any tree.</param>
/// <param name="Insertions">In the order they were made, each at an offset in the text of its time.</param>
internal sealed record MendedScript(SourceText Original, ScriptSyntax? Syntax, IReadOnlyList<TextSpan> Insertions)
{
    public SourceText Source => Syntax?.Source ?? Original;

    public int FromOriginal(int offset) => Insertions.Aggregate(offset, (at, added) => at > added.Start ? at + added.Length : at);

    /// <summary>Where a span of the mended script is in the editor.</summary>
    public Lsp.Range RangeOf(TextSpan span) => Original.RangeOf(new TextSpan(ToOriginal(span.Start), ToOriginal(span.End)));

    private int ToOriginal(int offset) => Insertions.Reverse().Aggregate(offset, (at, added) => at >= added.End ? at - added.Length : Math.Min(at, added.Start));
}
