using System.Runtime.InteropServices;
using Ferite.Library.Streams;
using Ferite.Library.Threads;

namespace Ferite.Library.Posix;

/// <summary>The signals that a program handles or ignores. Shutdown gives them back to the process.</summary>
internal sealed class ProgramSignals : IDisposable
{
    // Real-time signals are left out: .NET suspends threads with one.
    private const int LastSignal = 31;

    private readonly Dictionary<int, (PosixSignalRegistration Registration, Action<Frame>? Handler, Budget? Budget)> _handled = [];

    /// <summary>With no handler, the signal is ignored.</summary>
    public bool Register(Frame frame, long signal, Action<Frame>? handler)
    {
        if (!CanHandle(frame, signal))
            return false;
        ScriptProgram program = frame.Program;
        string scriptName = program.State<ProgramThreads>().ScriptName(frame);

        // A handler runs under the limits of the run that set it, or signals could buy that run more time.
        Budget? budget = frame.Thread.Budget?.Hold();
        var registration = PosixSignalRegistration.Create((PosixSignal)signal, context =>
        {
            // Cancelling SIGCHLD or SIGCONT would switch off what .NET itself does about them.
            context.Cancel = signal != ProcessConstants.SIGCHLD && signal != ProcessConstants.SIGCONT;
            if (handler is not null)
                Deliver(program, scriptName, budget, handler);
        });
        lock (_handled)
        {
            if (_handled.Count == 0)
                program.Engine.Resources.Add(this);
            Remove((int)signal);
            _handled[(int)signal] = (registration, handler, budget);
        }

        return true;
    }

    public bool Reset(Frame frame, long signal)
    {
        if (!CanHandle(frame, signal))
            return false;
        lock (_handled)
            Remove((int)signal);
        return true;
    }

    /// <summary>A program that signals itself sees its handler run before <c>kill</c> returns, and the host sees nothing.</summary>
    public bool TryHandle(Frame frame, int signal)
    {
        Action<Frame>? handler;
        lock (_handled)
        {
            if (!_handled.TryGetValue(signal, out var entry))
                return false;
            handler = entry.Handler;
        }

        handler?.Invoke(frame);
        return true;
    }

    public void Dispose()
    {
        lock (_handled)
            _handled.Keys.ToList().ForEach(Remove);
    }

    private static bool CanHandle(Frame frame, long signal)
    {
        if (signal is < 1 or > LastSignal || signal == ProcessConstants.SIGKILL || signal == ProcessConstants.SIGSTOP)
            return SystemError.Report(frame, SystemError.InvalidArgument);
        long[] faults = [ProcessConstants.SIGSEGV, ProcessConstants.SIGBUS, ProcessConstants.SIGFPE, ProcessConstants.SIGILL, ProcessConstants.SIGTRAP];
        if (!faults.Contains(signal))
            return true;
        frame.SetError(SystemError.InvalidArgument, $"signal {signal} reports a fault, and .NET must handle it itself");
        return false;
    }

    private static void Deliver(ScriptProgram program, string scriptName, Budget? budget, Action<Frame> handler)
    {
        var interrupt = new Interrupt(0, handler);
        program.State<ProgramThreads>().Post(interrupt);
        try
        {
            new Worker(program, scriptName, budget, interrupt.SeeThrough) { IsAwaited = false }.Start();
        }
        catch (FeriteException)
        {
            // With no room for a thread, the handler waits for the main thread's next sleep.
        }
    }

    private void Remove(int signal)
    {
        if (!_handled.Remove(signal, out var entry))
            return;
        entry.Registration.Dispose();
        entry.Budget?.Dispose();
    }
}
