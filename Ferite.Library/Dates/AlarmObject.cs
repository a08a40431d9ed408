using Ferite.Library.Threads;

namespace Ferite.Library.Dates;

/// <summary>
/// Calls a function after a delay. If the main thread is asleep or waiting then, it makes the call, and a sleep
/// ends early. Otherwise another thread does. A script does not wait for its alarms before ending.
/// </summary>
[FeriteClass("Alarm")]
internal sealed class AlarmObject : NativeObject
{
    private readonly Lock _gate = new();
    private NamedFunction? _function;
    private double _interval;
    private bool _isRecurring;
    private Interrupt? _next;

    /// <summary>Makes an alarm that is not yet started. Raises if there is no function of that name.</summary>
    [FeriteFunction]
    public void Constructor(Frame frame, string functionName, double seconds, bool recurring)
    {
        _function = NamedFunction.Find(frame, functionName, null) ?? throw Errors.Fail($"there is no function '{functionName}' for the alarm to call");
        (_interval, _isRecurring) = (seconds, recurring);
    }

    /// <summary>Starts the delay, from the beginning if it had started already. With a delay of 0 the alarm never rings.</summary>
    [FeriteFunction]
    public void Start(Frame frame)
    {
        NamedFunction function = _function ?? throw Errors.Fail("the alarm was made without a function and a delay");
        Stop();
        if (!(_interval > 0))
            return;
        Interrupt first;
        lock (_gate)
            first = Schedule(frame, function);
        new Worker(frame, inner => KeepRinging(inner, function, first)) { IsAwaited = false }.Start();
    }

    /// <summary>Stops the alarm until it is started again.</summary>
    [FeriteFunction]
    public void Stop()
    {
        lock (_gate)
        {
            _next?.Cancel();
            _next = null;
        }
    }

    private Interrupt Schedule(Frame frame, NamedFunction function)
    {
        _next = new Interrupt(_interval, inner => function.Call(inner));
        frame.Program.State<ProgramThreads>().Post(_next);
        return _next;
    }

    private void KeepRinging(Frame frame, NamedFunction function, Interrupt ring)
    {
        try
        {
            while (true)
            {
                ring.SeeThrough(frame);
                lock (_gate)
                {
                    if (!_isRecurring || _next != ring)
                        return;
                    ring = Schedule(frame, function);
                }
            }
        }
        finally
        {
            ring.Cancel();
        }
    }
}
