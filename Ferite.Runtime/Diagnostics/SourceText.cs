namespace Ferite.Runtime.Diagnostics;

/// <summary>The text of a script, with line ends made LF, and the means to turn an offset into a line and column.</summary>
internal sealed class SourceText(string name, string text, string? path = null)
{
    public const int MaxLength = 64 << 20;

    private int[]? _lineStarts;

    public bool IsTooLong { get; } = text.Length > MaxLength;

    /// <summary>What messages call the script.</summary>
    public string Name { get; } = name;

    public string Text { get; } = text.Contains('\r') ? text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n') : text;

    /// <summary>The file beside which <c>uses</c> and <c>include</c> look first.</summary>
    public string? Path { get; } = path;

    private int[] LineStarts => _lineStarts ??= FindLineStarts();

    /// <summary>Lines and columns count from 1.</summary>
    public int LineOf(int offset)
    {
        int found = Array.BinarySearch(LineStarts, offset);
        return found >= 0 ? found + 1 : ~found;
    }

    public int ColumnOf(int offset) => offset - LineStarts[LineOf(offset) - 1] + 1;

    public int OffsetOf(int line, int column) => Math.Min(LineStarts[Math.Clamp(line - 1, 0, LineStarts.Length - 1)] + column - 1, Text.Length);

    public string LineAt(int offset)
    {
        int start = LineStarts[LineOf(offset) - 1];
        int end = Text.IndexOf('\n', start);
        return Text[start..(end < 0 ? Text.Length : end)];
    }

    /// <summary>The text of the comment that ends just above an offset, without its markers; null if there is none.</summary>
    public string? CommentAbove(int offset)
    {
        ReadOnlySpan<char> before = Text.AsSpan(0, offset).TrimEnd();
        IEnumerable<string> lines = before.EndsWith("*/") && before.LastIndexOf("/*") is >= 0 and int start && start + 2 <= before.Length - 2
            ? before[(start + 2)..^2].ToString().Split('\n')
            : Enumerable.Range(1, LineOf(offset) - 1).Reverse().Select(line => LineAt(LineStarts[line - 1]).Trim()).TakeWhile(line => line.StartsWith("//", StringComparison.Ordinal)).Reverse();
        string comment = string.Join('\n', lines.Select(line => line.Trim().TrimStart('/', '*').Trim())).Trim();
        return comment.Length == 0 ? null : comment;
    }

    public string Locate(int offset) => $"{Name}:{LineOf(offset)}:{ColumnOf(offset)}";

    private int[] FindLineStarts()
    {
        int[] starts = new int[Text.AsSpan().Count('\n') + 1];
        for (int line = 1; line < starts.Length; line++)
            starts[line] = Text.IndexOf('\n', starts[line - 1]) + 1;
        return starts;
    }
}
