using System.Diagnostics;
using Ferite.Library.Streams;

namespace Ferite.Library.Threads;

/// <summary>Script code on a thread of its own. No exception leaves it.</summary>
internal sealed class Worker
{
    // Only the part that is used is ever committed.
    private const int StackSize = 128 << 20;
    private const int MillisecondsToNoticeExit = 200;

    private readonly ScriptProgram _program;
    private readonly ProgramThreads _threads;
    private readonly Action<Frame> _work;
    private readonly Budget? _budget;

    /// <summary>Makes a thread that shares the limits of its starter. It must then be started.</summary>
    public Worker(Frame starter, Action<Frame> work)
        : this(starter.Program, starter.Program.State<ProgramThreads>().ScriptName(starter), starter.Thread.Budget, work)
    {
    }

    public Worker(ScriptProgram program, string scriptName, Budget? budget, Action<Frame> work)
    {
        _budget = budget?.Hold();
        _program = program;
        _threads = program.State<ProgramThreads>();
        _work = work;
        ScriptName = scriptName;
    }

    public string ScriptName { get; }

    public long StartedAt { get; } = Stopwatch.GetTimestamp();

    public object? Owner { get; init; }

    /// <summary>Whether the script waits for this thread before it ends.</summary>
    public bool IsAwaited { get; init; } = true;

    public Func<bool> PassesErrors { get; init; } = () => true;

    public Action? Ended { get; init; }

    /// <summary>Set once the program has exited, after which the thread ends at its next wait.</summary>
    public int? ExitStatus { get; set; }

    public void Start()
    {
        _threads.Add(_program, this);
        try
        {
            new Thread(Run, StackSize) { IsBackground = true, Name = "ferite thread" }.Start();
        }
        catch (Exception failure) when (failure is OutOfMemoryException or ThreadStartException)
        {
            End();
            throw Errors.Fail("cannot start the thread: the system has no room for another");
        }
    }

    private void Run()
    {
        _threads.Enter(this);
        try
        {
            using var call = new HostCall(_program, _budget);
            RunWork(call);
        }
        catch (FeriteExitException exit)
        {
            if (ExitStatus is null)
                _threads.Exit(this, exit.ExitCode);
            EndProcessUnlessNoticed(exit.ExitCode);
        }
        catch (Exception failure)
        {
            _threads.Pass(failure);
        }
        finally
        {
            End();
        }
    }

    private void RunWork(HostCall call)
    {
        try
        {
            _work(call.Frame);
        }
        catch (Exception failure) when (Errors.IsCatchable(failure))
        {
            Exception error = call.Wrap(failure) ?? failure;
            if (PassesErrors())
                _threads.Pass(error);
            else
                _program.Engine.Warn("warning: a thread ended with an error\n" + (error is FeriteException known ? known.Report() : error.Message));
        }
    }

    /// <summary>A main thread that is computing or reading never looks for an exit, so the command ends without it.</summary>
    private void EndProcessUnlessNoticed(int status)
    {
        Engine engine = _program.Engine;
        if (!engine.OwnsProcess || !_threads.ClaimUnnoticedExit(MillisecondsToNoticeExit))
            return;
        try
        {
            engine.Shutdown();
        }
        finally
        {
            StandardChannel.FlushOutput(engine);
            Environment.Exit(status);
        }
    }

    private void End()
    {
        _budget?.Dispose();
        Ended?.Invoke();
        _threads.Remove(this);
    }
}
