namespace Ferite.Cli.Interactive;

/// <summary>The session's standard input, which its entries and the scripts they run take turns to read.</summary>
internal interface IEntryReader : IDisposable
{
    /// <summary>The text of one entry: empty if it was dropped, and null at the end of the input.</summary>
    string? ReadEntry();

    /// <summary>A line for a script, without its ending. Null at the end of the input, or once cancelled.</summary>
    string? ReadLine(CancellationToken cancellation);

    /// <summary>Ends a line that a script's output left open, where that can be known.</summary>
    void StartFreshLine();
}
