using System.Diagnostics;

namespace Ferite.Library.Threads;

/// <summary>
/// An alarm's or a signal's handler, to be run once. The main thread runs it if it is sleeping or waiting when the
/// time comes. Otherwise a thread of its own does, since running code cannot be interrupted.
/// </summary>
internal sealed class Interrupt(double delaySeconds, Action<Frame> handler)
{
    private const double SecondsLeftToMainThread = 0.05;

    private readonly long _createdAt = Stopwatch.GetTimestamp();
    private readonly object _gate = new();
    private bool _isClaimed;
    private volatile bool _isFinished;

    public bool IsSpent => Volatile.Read(ref _isClaimed);

    public bool IsDue => !IsSpent && SecondsLeft <= 0;

    private double SecondsLeft => delaySeconds - Stopwatch.GetElapsedTime(_createdAt).TotalSeconds;

    public bool TryRun(Frame frame)
    {
        if (Interlocked.Exchange(ref _isClaimed, true))
            return false;
        try
        {
            handler(frame);
            return true;
        }
        finally
        {
            Finish();
        }
    }

    public void Cancel()
    {
        if (!Interlocked.Exchange(ref _isClaimed, true))
            Finish();
    }

    /// <summary>On a worker: returns once the handler has been run, by whichever thread, or cancelled.</summary>
    public void SeeThrough(Frame frame)
    {
        if (!Waiting.Until(frame, _gate, () => _isFinished, SecondsLeft + SecondsLeftToMainThread) && !TryRun(frame))
            Waiting.Until(frame, _gate, () => _isFinished);
    }

    private void Finish()
    {
        lock (_gate)
        {
            _isFinished = true;
            Monitor.PulseAll(_gate);
        }
    }
}
