namespace Ferite.Compiler.Tiers;

/// <summary>
/// One compilation of one statement. Most failures teach the interpreter something, and the next compilation differs by
/// itself. Only when it would repeat code that has failed does the statement get a strike, and assume less.
/// </summary>
internal sealed class Attempt(Statement statement)
{
    // A statement that keeps finding new ways to fail is not worth following further.
    private const int MaxFailures = 8;

    public Statement Statement { get; } = statement;

    /// <summary>A hash of what the code assumes.</summary>
    public long Fingerprint { get; set; }

    public bool RepeatsFailure => Statement.Failures.Length >= MaxFailures || Array.IndexOf(Statement.Failures, Fingerprint) >= 0;

    public void Fail()
    {
        if (!RepeatsFailure)
            Statement.Failures = [.. Statement.Failures, Fingerprint];
    }
}
