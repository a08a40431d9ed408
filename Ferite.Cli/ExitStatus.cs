namespace Ferite.Cli;

internal static class ExitStatus
{
    public const int Success = 0;

    /// <summary>Also a bad command line, or a script that cannot be read.</summary>
    public const int CompileError = 1;

    public const int UncaughtError = 2;
}
