using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Threads;

/// <summary>Extend this class, write <c>run</c>, and call <c>start</c>. A constructor of your own must call <c>super()</c>.</summary>
[FeriteClass("Thread")]
internal sealed class ThreadObject : NativeObject
{
    private readonly object _gate = new();
    private bool _isConstructed;
    private volatile bool _passesErrors;
    private volatile int _runs;

    /// <summary>Waits until a thread has ended, and gives true. Gives false for anything that is not a thread.</summary>
    [FeriteFunction]
    public static bool Join(Frame frame, [Declared(DeclaredType.Object)] Value thread)
    {
        if (thread.Ref is not Instance { Native: ThreadObject { _isConstructed: true } joined })
            return false;
        if (frame.Program.State<ProgramThreads>().WorkerOf(frame)?.Owner == joined)
            throw Errors.Fail("a thread cannot join itself: it would wait for ever");
        Waiting.Until(frame, joined._gate, () => joined._runs == 0);
        frame.Program.State<ProgramThreads>().Attend(frame);
        return true;
    }

    /// <summary>Pauses the calling thread for some milliseconds.</summary>
    [FeriteFunction("sleep")]
    public static void SleepCaller(Frame frame, double milliseconds) => Waiting.Sleep(frame, milliseconds / 1000);

    /// <summary>Pauses the calling thread for some milliseconds.</summary>
    [FeriteFunction]
    public static void Sleep(Frame frame, [Self] ScriptObject self, double milliseconds) => SleepCaller(frame, milliseconds);

    /// <summary>What the thread does. This one does nothing.</summary>
    [FeriteFunction]
    public static void Run([Self] ScriptObject self)
    {
    }

    /// <summary>Prepares the thread without starting it.</summary>
    [FeriteFunction]
    public void Constructor() => _isConstructed = true;

    /// <summary>
    /// Calls <c>run</c> on a new thread, and gives true at once. The thread can be joined whatever
    /// <paramref name="detach"/> says. Raises if the system has no room for another thread.
    /// </summary>
    [FeriteFunction]
    public bool Start(Frame frame, bool detach = true)
    {
        if (!_isConstructed)
            throw Errors.Fail($"cannot start the thread: the constructor of {Self.Class.FullName} must call super()");
        var worker = new Worker(frame, inner => Dispatch.Call(inner, Value.Of(Self), "run"))
        {
            Owner = this,
            PassesErrors = () => _passesErrors,
            Ended = () => CountRuns(-1),
        };
        CountRuns(1);
        worker.Start();
        return true;
    }

    /// <summary>
    /// With true, an error that ends this thread is raised again in the main thread, when that next sleeps, waits or
    /// joins, or else at the end of the script. Otherwise the error is only a warning.
    /// </summary>
    [FeriteFunction]
    public void SetPassExceptions(bool pass) => _passesErrors = pass;

    /// <summary>Whether the thread has been started and has not yet ended.</summary>
    [FeriteFunction]
    public bool IsRunning() => _runs > 0;

    private void CountRuns(int change)
    {
        lock (_gate)
        {
            _runs += change;
            Monitor.PulseAll(_gate);
        }
    }
}
