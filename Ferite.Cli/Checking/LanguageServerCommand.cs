namespace Ferite.Cli.Checking;

internal static class LanguageServerCommand
{
    public static int Run(CommandLine command) => throw new UsageException("this build has no language server");
}
