namespace Ferite.LanguageServer;

/// <summary>Converts between offsets and the protocol's positions, which count lines and UTF-16 units from 0.</summary>
internal static class Positions
{
    /// <summary>A position past the end of its line means the end of the line.</summary>
    public static int OffsetOf(this SourceText source, Lsp.Position position)
    {
        if (position.Line >= source.LineOf(source.Text.Length))
            return source.Text.Length;
        int start = source.OffsetOf(position.Line + 1, 1);
        return start + Math.Clamp(position.Character, 0, source.LineAt(start).Length);
    }

    public static Lsp.Range RangeOf(this SourceText source, TextSpan span) => new(PositionOf(source, span.Start), PositionOf(source, span.End));

    public static SourceText Apply(SourceText source, Lsp.TextDocumentContentChangeEvent change) => new(
        source.Name,
        change.Range is { } range ? source.Text[..source.OffsetOf(range.Start)] + change.Text + source.Text[source.OffsetOf(range.End)..] : change.Text,
        source.Path);

    private static Lsp.Position PositionOf(SourceText source, int offset)
    {
        offset = Math.Min(offset, source.Text.Length);
        return new Lsp.Position(source.LineOf(offset) - 1, source.ColumnOf(offset) - 1);
    }
}
