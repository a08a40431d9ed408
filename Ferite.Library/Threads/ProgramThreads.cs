using System.Runtime.ExceptionServices;

namespace Ferite.Library.Threads;

/// <summary>
/// The threads that a program has started, and what they have left for its main thread: an exit, errors and
/// interrupts. Any thread that the program did not start counts as the main one.
/// </summary>
internal sealed class ProgramThreads : IDisposable
{
    private readonly List<Worker> _workers = [];
    private readonly Dictionary<ScriptThread, Worker> _running = [];
    private readonly List<Interrupt> _interrupts = [];
    private readonly Queue<Exception> _passed = [];
    private int? _unnoticedExit;
    private bool _isEndingProcess;
    private bool _isHooked;

    public Worker? WorkerOf(Frame frame)
    {
        lock (_workers)
            return _running.GetValueOrDefault(frame.Thread);
    }

    public string ScriptName(Frame frame)
    {
        if (WorkerOf(frame) is { } worker)
            return worker.ScriptName;
        string name = "";
        for (Frame? outer = frame; outer?.Function is { } function && function.Program == frame.Program; outer = outer.Caller)
            name = function.Code.Source?.Name ?? name;
        return name;
    }

    public void Add(ScriptProgram program, Worker worker)
    {
        lock (_workers)
        {
            _workers.Add(worker);
            if (_isHooked)
                return;
            _isHooked = true;
            program.AfterStartup += WaitForAll;
            program.Engine.Resources.Add(this);
        }
    }

    /// <summary>Called on the worker's own thread.</summary>
    public void Enter(Worker worker)
    {
        lock (_workers)
            _running[ScriptThread.Current] = worker;
    }

    public void Remove(Worker worker)
    {
        lock (_workers)
        {
            _workers.Remove(worker);
            if (_running.GetValueOrDefault(ScriptThread.Current) == worker)
                _running.Remove(ScriptThread.Current);
            Monitor.PulseAll(_workers);
        }
    }

    public void Pass(Exception error)
    {
        lock (_workers)
        {
            // The other limits stop all the threads of a run, and its main thread finds that out by itself.
            if (error is not FeriteLimitException { Limit: not FeriteLimit.CallDepth })
                _passed.Enqueue(error);
        }
    }

    public void Post(Interrupt interrupt)
    {
        lock (_workers)
        {
            _interrupts.RemoveAll(earlier => earlier.IsSpent);
            _interrupts.Add(interrupt);
        }
    }

    public void Exit(Frame frame, int status) => Exit(WorkerOf(frame), status);

    /// <summary>Tells every thread to end. The main thread needs telling only if a worker asked.</summary>
    public void Exit(Worker? asker, int status)
    {
        lock (_workers)
        {
            if (asker is { ExitStatus: null })
                _unnoticedExit ??= status;
            foreach (Worker worker in _workers)
                worker.ExitStatus ??= status;
        }
    }

    /// <summary>Gives the main thread time to notice an exit. True, for one caller, if it has not.</summary>
    public bool ClaimUnnoticedExit(int milliseconds)
    {
        long deadline = Environment.TickCount64 + milliseconds;
        lock (_workers)
        {
            while (_unnoticedExit is not null && Environment.TickCount64 < deadline)
                Monitor.Wait(_workers, Waiting.Slice);
            return _unnoticedExit is not null && !_isEndingProcess && (_isEndingProcess = true);
        }
    }

    /// <summary>Throws or runs whatever is waiting for the calling thread. True if it ran an interrupt.</summary>
    public bool Attend(Frame frame)
    {
        frame.Poll();
        Interrupt? due;
        lock (_workers)
        {
            if (WorkerOf(frame) is { } worker)
                return worker.ExitStatus is { } ordered ? throw new FeriteExitException(ordered) : false;
            while (_isEndingProcess)
                Monitor.Wait(_workers);
            if (_unnoticedExit is { } status)
            {
                _unnoticedExit = null;
                throw new FeriteExitException(status);
            }

            if (_passed.TryDequeue(out Exception? error))
                ExceptionDispatchInfo.Throw(error);
            due = _interrupts.Find(interrupt => interrupt.IsDue);
        }

        return due?.TryRun(frame) ?? false;
    }

    public void Dispose() => Exit(asker: null, status: 0);

    private void WaitForAll(Frame frame)
    {
        if (WorkerOf(frame) is not null)
            return;
        Waiting.Until(frame, _workers, () => !_workers.Exists(worker => worker is { IsAwaited: true, ExitStatus: null }));
        Attend(frame);
    }
}
