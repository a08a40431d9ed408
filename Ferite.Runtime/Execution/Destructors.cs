using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Execution;

/// <summary>
/// Runs destructors, once each and always on a thread that is running a script or shutting the engine down. The
/// finalizer thread only queues the objects that have become unreachable.
/// </summary>
internal sealed class Destructors
{
    // Past this many waiting objects, making another runs their destructors, so that they cannot pile up.
    private const int MaxWaiting = 1000;

    private readonly WeakList<Ticket> _tickets = new();
    private readonly List<ScriptFunction> _static = [];
    private ConditionalWeakTable<Instance, Ticket>? _ticketsByObject;
    private ConcurrentQueue<Ticket>? _unreachable;

    public void Track(Frame frame, Instance instance)
    {
        ConcurrentQueue<Ticket> queue = LazyInitializer.EnsureInitialized(ref _unreachable);
        var ticket = new Ticket(instance, queue);
        LazyInitializer.EnsureInitialized(ref _ticketsByObject).Add(instance, ticket);
        _tickets.Add(ticket);
        if (queue.Count > MaxWaiting)
            RunWaiting(frame);
    }

    public void TrackStatic(ScriptFunction destructor)
    {
        lock (_static)
            _static.Add(destructor);
    }

    /// <summary>Collects garbage and runs the destructors of what is unreachable.</summary>
    public void Collect(Frame frame)
    {
        frame.ReleaseReferences();
        for (Frame? caller = frame.Caller; caller is not null; caller = caller.Caller)
            caller.ReleaseArguments();
        GC.Collect();
        GC.WaitForPendingFinalizers();
        RunWaiting(frame);
    }

    public void RunAll(Budget? budget)
    {
        // Destructors may make objects that have destructors, but not for ever.
        for (int round = 0; round < 100; round++)
        {
            Ticket[] pending = Array.FindAll(_tickets.Snapshot(), ticket => !ticket.IsSpent);
            if (pending.Length == 0)
                break;
            foreach (Ticket ticket in pending)
                RunFromHost(ticket.Instance.Class.Program, budget, frame => Destroy(frame, ticket));
        }

        ScriptFunction[] statics;
        lock (_static)
        {
            statics = [.. _static];
            _static.Clear();
        }

        foreach (ScriptFunction destructor in statics)
            RunFromHost(destructor.Program, budget, frame => Run(frame, destructor, destructor.Owner));
    }

    private static void RunFromHost(ScriptProgram program, Budget? budget, Action<Frame> work) => HostCall.Run(
        program,
        work,
        static (frame, work) =>
        {
            work(frame);
            return true;
        },
        budget);

    private static void Destroy(Frame frame, Ticket ticket)
    {
        if (!ticket.TrySpend())
            return;
        for (ScriptClass? level = ticket.Instance.Class; level is not null; level = level.Parent)
        {
            if (level.Members.FindFunctions("destructor") is [var destructor, ..])
                Run(frame, destructor, ticket.Instance);
        }
    }

    /// <summary>No script is there to catch a destructor's error, so it becomes a warning.</summary>
    private static void Run(Frame frame, Function destructor, object self)
    {
        try
        {
            frame.Block = null;
            frame.Checked(destructor.Invoke(frame, self, []));
        }
        catch (Exception exception) when (Errors.IsCatchable(exception))
        {
            string report = ScriptTrace.Of(frame, ScriptTrace.CaughtLength).Report("in a destructor: " + exception.Message);
            frame.Unwind();
            frame.Program.Engine.Warn(report);
        }
    }

    private void RunWaiting(Frame frame)
    {
        while (_unreachable is not null && _unreachable.TryDequeue(out Ticket? ticket))
            Destroy(frame, ticket);
    }

    private sealed class Ticket(Instance instance, ConcurrentQueue<Ticket> unreachable)
    {
        private int _isSpent;

        ~Ticket()
        {
            if (!IsSpent)
                unreachable.Enqueue(this);
        }

        public Instance Instance { get; } = instance;

        public bool IsSpent => _isSpent != 0;

        public bool TrySpend() => Interlocked.Exchange(ref _isSpent, 1) == 0;
    }
}
