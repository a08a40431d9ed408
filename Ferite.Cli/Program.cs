namespace Ferite.Cli;

internal static class Program
{
    // Room for the deepest recursion that the engine allows. Only the part that is used is ever committed.
    private const int StackSize = 512 << 20;

    private static readonly TimeSpan FlushInterval = TimeSpan.FromMilliseconds(50);

    private static int Main(string[] arguments)
    {
        using var terminal = new Terminal();
        int status = ExitStatus.Success;
        var supervisor = new Supervisor(terminal);
        var script = new Thread(() => status = Run(arguments, terminal, supervisor), StackSize);
        script.Start();
        supervisor.HandleSignals();

        // Output to a file or pipe is buffered, but whoever reads it must not wait for a script that is waiting too.
        while (!script.Join(FlushInterval))
            terminal.TryFlush();
        terminal.TryFlush();
        GC.KeepAlive(supervisor);
        return terminal.ReportFailure() ? ExitStatus.UncaughtError : status;
    }

    private static int Run(string[] arguments, Terminal terminal, Supervisor supervisor)
    {
        try
        {
            CommandLine command = CommandLine.Parse(arguments);
            if (command.Message is { } message)
            {
                terminal.Output.Write(message);
                return ExitStatus.Success;
            }

            return command.Mode switch
            {
                CommandMode.Interactive => Interactive.Session.Run(command, terminal),
                CommandMode.Check => Checking.CheckCommand.Run(command, terminal),
                CommandMode.LanguageServer => Checking.LanguageServerCommand.Run(command),
                _ => new ScriptRunner(command, terminal, supervisor).Run(),
            };
        }
        catch (UsageException failure)
        {
            terminal.Error.Write($"ferite: {failure.Message}\n");
            return ExitStatus.CompileError;
        }
    }
}
