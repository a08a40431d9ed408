namespace Ferite.Runtime.Execution;

/// <summary>Holds the lock of something atomic. Waiting for it obeys the limits, so a deadlock cannot outlast them.</summary>
internal readonly struct GateLock : IDisposable
{
    private const int MillisecondsBetweenPolls = 15;

    private readonly object _gate;

    public GateLock(Frame frame, object gate)
    {
        _gate = gate;
        while (!Monitor.TryEnter(gate, frame.Thread.Budget is null ? Timeout.Infinite : MillisecondsBetweenPolls))
            frame.Poll();
    }

    public void Dispose() => Monitor.Exit(_gate);
}
