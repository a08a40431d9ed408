using Ferite.Hosting;
using Ferite.LanguageServer;

namespace Ferite.Cli.Checking;

/// <summary>Does <c>ferite --lsp</c>. Nothing else mentions the server, so no other way of running loads it.</summary>
internal static class LanguageServerCommand
{
    public static int Run(CommandLine command)
    {
        var workspace = new Workspace(FeriteHost.CreateRuntime(command.Options, InstalledLanguages.Setups()).GetEngine("ferite"));
        return EditorServer.RunAsync(workspace, command.Options.ShowWarnings, Console.OpenStandardInput(), Console.OpenStandardOutput()).GetAwaiter().GetResult();
    }
}
