namespace Ferite.Benchmarks.Reporting;

/// <summary>A Markdown table, padded so that it also reads well on a terminal.</summary>
internal sealed class Table(string[] headings, bool alignsRight = true)
{
    private const int MostPadding = 64;

    private readonly List<string[]> _rows = [];

    public void Add(string[] cells) => _rows.Add(cells);

    public override string ToString()
    {
        int[] widths = [.. headings.Select((_, column) => Math.Clamp(_rows.Append(headings).Max(row => row[column].Length), 3, MostPadding))];
        bool IsRight(int column) => alignsRight && column > 0;
        string[] rule = [.. widths.Select((width, column) => new string('-', width - 1) + (IsRight(column) ? ':' : '-'))];
        return string.Concat(_rows.Prepend(rule).Prepend(headings).Select(row =>
            $"| {string.Join(" | ", row.Select((cell, column) => IsRight(column) ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column])))} |\n"));
    }
}
