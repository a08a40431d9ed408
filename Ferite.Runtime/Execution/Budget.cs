using System.Diagnostics;

namespace Ferite.Runtime.Execution;

/// <summary>
/// What is left of the limits during one call from the host. The threads that the script starts share it.
/// <para>
/// Each step takes one from <see cref="ScriptThread.Fuel"/>, and the limits are looked at when that runs out, or
/// sooner when a timer or the host's token raises <see cref="ScriptThread.NeedsAttention"/>.
/// </para>
/// </summary>
internal sealed class Budget : IDisposable
{
    private const long StepsPerRefill = 10_000;

    private static readonly TimeSpan MemoryCheckInterval = TimeSpan.FromMilliseconds(4);

    private readonly CancellationTokenSource _stop = new();
    private readonly CancellationTokenRegistration _hostCancellation;
    private readonly List<ScriptThread> _threads = [];
    private readonly long _startedAt = Stopwatch.GetTimestamp();
    private readonly MemoryMeter? _memory;
    private long _stepsLeft;
    private int _holders;
    private volatile Breach? _breach;

    public Budget(Limits limits)
    {
        Limits = limits;
        _stepsLeft = limits.MaxSteps ?? long.MaxValue;
        _memory = limits.MaxMemory is { } bytes ? new MemoryMeter(bytes) : null;
        Cancellation = _stop.Token;
        if (limits.Cancellation?.Invoke() is { CanBeCanceled: true } token)
            _hostCancellation = token.UnsafeRegister(_ => Stop(FeriteLimit.Cancellation), null);
        if (IsWatched)
            Watchdog.Watch(this, MemoryCheckInterval);
    }

    public Limits Limits { get; }

    /// <summary>Cancelled when any limit has been reached.</summary>
    public CancellationToken Cancellation { get; }

    private bool IsWatched => Limits.Timeout is not null || _memory is not null;

    /// <summary>Keeps the budget running for a thread that is about to start. <see cref="Dispose"/> undoes it.</summary>
    public Budget Hold()
    {
        Interlocked.Increment(ref _holders);
        return this;
    }

    public void Join(ScriptThread thread)
    {
        Hold();
        lock (_threads)
            _threads.Add(thread);
        thread.Budget = this;
        thread.Fuel = 0;
        thread.NeedsAttention = _breach is not null;
        thread.LimitDepth(thread.LastEntry.Depth + (long?)Limits.MaxCallDepth ?? int.MaxValue);
        if (_memory is not null)
            thread.AllocatedAtLastCheck = GC.GetAllocatedBytesForCurrentThread();
    }

    public void Leave(ScriptThread thread)
    {
        lock (_threads)
            _threads.Remove(thread);
        if (Limits.MaxSteps is not null && thread.Fuel > 0)
            Interlocked.Add(ref _stepsLeft, thread.Fuel);
        Dispose();
    }

    public void Dispose()
    {
        if (Interlocked.Decrement(ref _holders) > 0)
            return;
        _hostCancellation.Unregister();
        if (IsWatched)
            Watchdog.Unwatch(this);
    }

    /// <summary>Called every few milliseconds by the watchdog.</summary>
    public void Tick()
    {
        if (Stopwatch.GetElapsedTime(_startedAt) > Limits.Timeout)
            Stop(FeriteLimit.Time);
        else if (_memory is not null)
            AlertThreads();
    }

    /// <summary>Throws if a limit has been reached, or would be by allocating some bytes.</summary>
    public void Check(ScriptThread thread, long bytesWanted = 0)
    {
        thread.NeedsAttention = false;
        Interlocked.MemoryBarrier();
        if (thread.Fuel < 0)
            Refill(thread);
        if (_breach is null && _memory?.IsExceeded(thread, bytesWanted) == true)
            Stop(FeriteLimit.Memory);
        if (_breach is not { } breach)
            return;
        thread.NeedsAttention = true;
        throw Exceed(breach.Limit);
    }

    /// <summary>Stops the run, and gives the exception for the first limit that it reached.</summary>
    public FeriteLimitException Exceed(FeriteLimit limit)
    {
        Stop(limit);
        return new FeriteLimitException(_breach!.Limit, Limits.MessageFor(_breach.Limit));
    }

    private void Stop(FeriteLimit limit)
    {
        if (Interlocked.CompareExchange(ref _breach, new Breach(limit), null) is not null)
            return;
        AlertThreads();
        _stop.Cancel();
    }

    private void Refill(ScriptThread thread)
    {
        long wanted = StepsPerRefill - thread.Fuel;
        long granted = wanted + Math.Max(-wanted, Math.Min(0, Interlocked.Add(ref _stepsLeft, -wanted)));
        Interlocked.Add(ref _stepsLeft, wanted - granted);
        thread.Fuel += granted;
        if (thread.Fuel < 0)
            Stop(FeriteLimit.Steps);
    }

    private void AlertThreads()
    {
        lock (_threads)
        {
            foreach (ScriptThread thread in _threads)
                thread.NeedsAttention = true;
        }
    }

    private sealed record Breach(FeriteLimit Limit);
}
