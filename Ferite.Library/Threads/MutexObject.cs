namespace Ferite.Library.Threads;

/// <summary>A lock that one thread holds at a time. It is freed if that thread ends without unlocking it.</summary>
[FeriteClass("Mutex")]
internal sealed class MutexObject : NativeObject
{
    private const int NotPermitted = 1;

    private readonly object _gate = new();
    private Thread? _owner;
    private long _depth;

    /// <summary>Waits for the lock, takes it, and gives true. Its holder may take it again, and must unlock it as often.</summary>
    [FeriteFunction]
    public bool Lock(Frame frame)
    {
        lock (_gate)
        {
            if (TryTake())
                return true;
        }

        return Waiting.Until(frame, _gate, TryTake);
    }

    /// <summary>Releases the lock and gives true. Gives false and sets <c>err</c> if this thread does not hold it.</summary>
    [FeriteFunction]
    public bool Unlock(Frame frame)
    {
        lock (_gate)
        {
            if (_owner == Thread.CurrentThread)
            {
                if (--_depth == 0)
                {
                    _owner = null;
                    Monitor.Pulse(_gate);
                }

                return true;
            }
        }

        frame.SetError(NotPermitted, "this thread does not hold the mutex");
        return false;
    }

    private bool TryTake()
    {
        Thread current = Thread.CurrentThread;
        if (_owner != current && _owner is { IsAlive: true })
            return false;
        _depth = _owner == current ? _depth + 1 : 1;
        _owner = current;
        return true;
    }
}
