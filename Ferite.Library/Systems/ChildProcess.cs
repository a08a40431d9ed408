using System.ComponentModel;
using System.Diagnostics;
using Ferite.Library.Streams;

namespace Ferite.Library.Systems;

/// <summary>Which of a child's streams the script itself uses.</summary>
internal enum ChildPipe
{
    None,
    Input,
    Output,
}

/// <summary>A shell command that has a program's directory, environment and output. A limit of the run that started it kills it.</summary>
internal sealed class ChildProcess : IDisposable
{
    private readonly Process _process;
    private readonly List<OutputRelay> _relays = [];
    private readonly TreeKiller _killer;
    private readonly CancellationTokenRegistration _limit;

    private ChildProcess(Frame frame, Process process)
    {
        _process = process;
        _killer = new TreeKiller(frame.Program.Engine, process);
        _limit = frame.Cancellation.UnsafeRegister(_ => _killer.KillSoon(), null);
    }

    public Stream Input => _process.StandardInput.BaseStream;

    public Stream Output => _process.StandardOutput.BaseStream;

    /// <exception cref="IOException">The shell could not be started.</exception>
    public static ChildProcess Start(Frame frame, string command, ChildPipe pipe)
    {
        if (command.Contains('\0'))
            throw new IOException("a command cannot hold a NUL character", SystemError.InvalidArgument);
        Engine engine = frame.Program.Engine;
        bool isHosted = !engine.OwnsProcess;
        ProcessStartInfo start = ShellFor(frame.Program, command);
        start.RedirectStandardInput = pipe == ChildPipe.Input || (isHosted && !StandardInput.Of(engine).IsProcessInput);
        start.RedirectStandardOutput = pipe == ChildPipe.Output || isHosted;
        start.RedirectStandardError = isHosted;
        StandardChannel.FlushOutput(engine);
        if (!isHosted && !OperatingSystem.IsWindows())
            Libc.LetChildrenEndOnBrokenPipes();

        var child = new ChildProcess(frame, Launch(start));
        if (start.RedirectStandardInput && pipe != ChildPipe.Input)
            child.Input.Dispose();
        if (isHosted && pipe != ChildPipe.Output)
            child._relays.Add(new OutputRelay(child.Output, text => engine.Output.Write(text)));
        if (isHosted)
            child._relays.Add(new OutputRelay(child._process.StandardError.BaseStream, text => engine.Output.WriteError(text)));
        return child;
    }

    /// <summary>Gives the exit status. Cancelling kills the command and all that it started.</summary>
    public int Wait(CancellationToken cancellation)
    {
        try
        {
            while (!_process.WaitForExit(Threads.Waiting.Slice))
                cancellation.ThrowIfCancellationRequested();
        }
        catch (OperationCanceledException)
        {
            _killer.KillSoon();
            throw;
        }

        _relays.ForEach(relay => relay.Drain(cancellation));
        cancellation.ThrowIfCancellationRequested();
        return _process.ExitCode;
    }

    public void Kill() => _killer.Dispose();

    public void Dispose()
    {
        _limit.Dispose();
        if (!_killer.IsPending)
            _process.Dispose();
    }

    private static ProcessStartInfo ShellFor(ScriptProgram program, string command)
    {
        ProcessStartInfo start = OperatingSystem.IsWindows() ? new("cmd.exe", $"/d /s /c \"{command}\"") : new("/bin/sh", ["-c", command]);
        start.WorkingDirectory = program.WorkingDirectory;
        start.Environment.Clear();
        foreach ((string name, string value) in program.State<ProgramEnvironment>().All())
            start.Environment[name] = value;
        return start;
    }

    private static Process Launch(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception failure)
        {
            throw new IOException(failure.Message, failure.NativeErrorCode);
        }
    }
}
