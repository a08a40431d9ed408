namespace Ferite.Benchmarks.Reporting;

/// <summary>What one group measured.</summary>
internal sealed record Section(string Markdown, IReadOnlyList<Target> Targets)
{
    /// <summary>An SVG document.</summary>
    public string? Chart { get; init; }
}
