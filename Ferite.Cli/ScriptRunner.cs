using System.Text;
using Ferite.Hosting;
using Ferite.Runtime;
using Ferite.Runtime.Diagnostics;
using Microsoft.Scripting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Cli;

/// <summary>Runs the script of a command line through the hosting API.</summary>
internal sealed class ScriptRunner(CommandLine command, Terminal terminal, Supervisor supervisor)
{
    public int Run()
    {
        (string name, byte[] content) = ReadScript();
        if (Path.GetDirectoryName(command.Script) is { Length: > 0 } folder)
            command.Options.SearchPaths.Add(Path.GetFullPath(folder));
        else if (command.Options.Sandbox && command.Script is not (null or "-"))
            command.Options.SearchPaths.Add(Environment.CurrentDirectory);
        command.Options.OwnsProcess = true;

        // Cancelling it keeps destructors from running after a limit has been reached.
        using CancellationTokenSource? stopped = command.Options is { Timeout: null, MaxMemory: null } ? null : new CancellationTokenSource();
        command.Options.CancellationToken = stopped?.Token ?? default;
        ScriptEngine engine = InstalledLanguages.EngineFor(FeriteHost.CreateRuntime(command.Options, InstalledLanguages.Setups()), name, command.Options);
        terminal.Attach(engine.Runtime.IO);

        // As statements, a script has no result but what it returns: a last line of `n = 3;` is no exit status.
        ScriptSource source = engine.CreateScriptSource(new Content(content), name, Encoding.UTF8, SourceCodeKind.Statements);
        supervisor.Watch(command.Options.Timeout);
        int status = Guarded(engine, stopped, () => (object?)source.Execute() is long returned ? (int)returned : ExitStatus.Success);
        status = Guarded(engine, stopped, () =>
        {
            engine.Runtime.Shutdown();
            return status;
        });
        supervisor.Release();
        return status;
    }

    private int Guarded(ScriptEngine engine, CancellationTokenSource? stopped, Func<int> run)
    {
        try
        {
            return run();
        }
        catch (FeriteExitException exit)
        {
            return exit.ExitCode;
        }
        catch (Exception failure)
        {
            if (failure is FeriteLimitException)
                stopped?.Cancel();
            supervisor.Report(engine.GetService<ExceptionOperations>().FormatException(failure));
            return failure is SyntaxErrorException ? ExitStatus.CompileError : ExitStatus.UncaughtError;
        }
    }

    private (string Name, byte[] Content) ReadScript()
    {
        if (command.Code is { } code)
            return ("<command line>", Encoding.UTF8.GetBytes(code));
        if (command.Script is null or "-")
            return ("<stdin>", ReadAll(OpenStandardInput()));
        try
        {
            return (command.Script, ReadAll(File.OpenRead(command.Script)));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = Directory.Exists(command.Script) ? "it is a folder" : !File.Exists(command.Script) ? "there is no such file" : failure.Message;
            throw new UsageException($"cannot read '{command.Script}': {cause}");
        }
    }

    // A method of its own, so that the console's assembly is not loaded where it is not needed.
    private static Stream OpenStandardInput() => Console.OpenStandardInput();

    /// <summary>Stops, on endless input, once there is more than the compiler takes.</summary>
    private static byte[] ReadAll(Stream source)
    {
        using (source)
        {
            using var content = new MemoryStream();
            byte[] buffer = new byte[1 << 16];
            for (int count; content.Length <= SourceDecoder.MaxBytes && (count = source.Read(buffer)) > 0;)
                content.Write(buffer, 0, count);
            return content.ToArray();
        }
    }

    private sealed class Content(byte[] bytes) : StreamContentProvider
    {
        public override Stream GetStream() => new MemoryStream(bytes, writable: false);
    }
}
