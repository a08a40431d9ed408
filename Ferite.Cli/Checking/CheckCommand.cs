namespace Ferite.Cli.Checking;

internal static class CheckCommand
{
    public static int Run(CommandLine command, Terminal terminal) => throw new UsageException("this build has no checker");
}
