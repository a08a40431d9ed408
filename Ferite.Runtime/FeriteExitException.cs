namespace Ferite.Runtime;

/// <summary>A script asked to end, as with <c>Sys.exit</c>. Scripts cannot catch it.</summary>
/// <param name="exitCode">The status that the script gave.</param>
public sealed class FeriteExitException(int exitCode) : Exception($"The script exited with status {exitCode}.")
{
    /// <summary>The status that the script gave.</summary>
    public int ExitCode { get; } = exitCode;
}
