namespace Ferite.Cli.Interactive;

internal static class Session
{
    public static int Run(CommandLine command, Terminal terminal) => throw new UsageException("this build has no interactive session");
}
