using System.Text;

namespace Ferite.Runtime.Diagnostics;

/// <summary>A line of source with a caret under the part that a message is about.</summary>
internal static class Excerpt
{
    private const int MaxWidth = 160;

    public static string Of(SourceText source, TextSpan span) => Of(source.LineAt(span.Start), source.ColumnOf(span.Start), span.Length);

    public static string Of(string line, int column, int length)
    {
        int caret = Math.Clamp(column - 1, 0, line.Length);
        if (line.Length > MaxWidth)
        {
            int from = Math.Max(0, caret - MaxWidth / 2);
            int to = Math.Min(line.Length, from + MaxWidth);
            string before = from > 0 ? "..." : "";
            caret += before.Length - from;
            line = before + line[from..to] + (to < line.Length ? "..." : "");
        }

        var text = new StringBuilder("    ");
        foreach (char character in line)
            text.Append(char.IsControl(character) && character != '\t' ? '?' : character);
        text.Append("\n    ");
        foreach (char character in line.AsSpan(0, caret))
            text.Append(character == '\t' ? '\t' : ' ');
        return text.Append('^').Append('~', Math.Max(0, Math.Min(length, line.Length - caret) - 1)).ToString();
    }
}
