using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Ferite.Library.Threads;

/// <summary>
/// Lets threads wait for one another. A thread that is running but not yet waiting does not miss another thread's
/// signal: its next wait returns at once. Signals do not add up.
/// </summary>
[FeriteClass("Event")]
internal sealed class EventObject : NativeObject
{
    private readonly object _gate = new();
    private readonly ConditionalWeakTable<ScriptThread, StrongBox<long>> _seenUntil = [];
    private ScriptThread? _signaller;
    private long _signalledAt;
    private long _signalledByAnotherAt;

    /// <summary>Wakes every waiting thread.</summary>
    [FeriteFunction]
    public void Signal(Frame frame)
    {
        lock (_gate)
        {
            if (_signaller != frame.Thread)
                (_signaller, _signalledByAnotherAt) = (frame.Thread, _signalledAt);
            _signalledAt = Math.Max(_signalledAt + 1, Stopwatch.GetTimestamp());
            Monitor.PulseAll(_gate);
        }
    }

    /// <summary>Waits for a signal.</summary>
    [FeriteFunction]
    public void Wait(Frame frame) => TimedWait(frame, double.PositiveInfinity);

    /// <summary>Waits for a signal for at most some seconds, which may have a fraction. Gives whether one came.</summary>
    [FeriteFunction]
    public bool TimedWait(Frame frame, double seconds)
    {
        ScriptThread waiter = frame.Thread;
        if (!_seenUntil.TryGetValue(waiter, out StrongBox<long>? seen))
            _seenUntil.Add(waiter, seen = new StrongBox<long>(frame.Program.State<ProgramThreads>().WorkerOf(frame)?.StartedAt - 1 ?? 0));
        long ownBefore;
        lock (_gate)
            ownBefore = _signalledAt;
        return Waiting.Until(frame, _gate, () => TryConsume(waiter, seen, ownBefore), seconds);
    }

    /// <summary>A thread's own signal counts only if it came during the wait, from a handler.</summary>
    private bool TryConsume(ScriptThread waiter, StrongBox<long> seen, long ownBefore)
    {
        long latest = _signaller == waiter && _signalledAt <= ownBefore ? _signalledByAnotherAt : _signalledAt;
        if (latest <= seen.Value)
            return false;
        seen.Value = _signalledAt;
        return true;
    }
}
