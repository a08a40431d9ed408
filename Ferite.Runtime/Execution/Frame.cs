using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Execution;

/// <summary>
/// One level of a thread's script call stack. Frames are made once and reused, so a call allocates nothing: it
/// follows <see cref="_next"/>. They hold what stack traces need and no variables.
/// </summary>
internal sealed class Frame(ScriptThread thread, Frame? caller)
{
    private const int MaxDepth = 200_000;

    // Checking the machine stack on each call is slow. At every sixteenth level _next stays null, which sends
    // the call down the path that checks.
    private const int LevelsPerStackCheck = 16;

    private Frame? _next;
    private bool _hasStaged;

    public ScriptThread Thread { get; } = thread;

    public Frame? Caller { get; } = caller;

    public Frame? Deeper { get; private set; }

    public int Depth { get; } = caller is null ? 0 : caller.Depth + 1;

    public ScriptFunction Function { get; private set; } = null!;

    /// <summary>One more than the source offset being run, or 0 once the function has returned.</summary>
    public int Position { get; set; }

    /// <summary>The recipient for the call that this frame is making.</summary>
    public object? Block { get; set; }

    /// <summary>Where arguments wait on their way through a call site. The callee takes them at once.</summary>
    public Value[] Arguments { get; private set; } = [];

    public ScriptProgram Program => Function.Program;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Frame Enter(ScriptFunction function)
    {
        Frame frame = _next ?? Deepen();
        if (frame.Function != function)
            frame.Function = function;
        return frame;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value[] ArgumentsFor(int count)
    {
        _hasStaged = true;
        return Arguments.Length >= count ? Arguments : Arguments = new Value[Math.Max(count, 4)];
    }

    public Value[] Stage(ReadOnlySpan<Value> arguments)
    {
        Value[] staged = ArgumentsFor(arguments.Length);
        for (int i = 0; i < arguments.Length; i++)
            Value.Store(ref staged[i], arguments[i]);
        return staged;
    }

    /// <summary>Turns a <see cref="Value.Raised"/> result into a .NET exception, for callers that do not pass it on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Checked(Value result) => result.IsRaised ? throw Thread.RaisedAsException() : result;

    /// <summary>Does <c>raise</c>, and gives the marker that the function then returns.</summary>
    public Value Raise(Value error)
    {
        Thread.Raised = error.Ref is Instance { Native: ErrorObject } instance ? instance : throw error.Ref as Exception ?? Errors.BadRaise(error);
        return Value.Raised;
    }

    /// <summary>Raises an error of the runtime's own in the same way.</summary>
    public Value RaiseError(string message, long number) => Raise(Value.Of(ErrorObject.Create(this, message, number)));

    /// <summary>Handles a .NET exception, or with null a <c>raise</c>: sets <c>err</c> and gives it.</summary>
    public Value Catch(Exception? exception)
    {
        exception = exception is null ? null : Failures.Unwrapped(exception);
        var known = exception as FeriteException;
        ScriptTrace trace = known?.Trace ?? ScriptTrace.Of(this, ScriptTrace.CaughtLength);
        Unwind();
        Instance error = exception is null ? Thread.Raised! : known?.Raised ?? ErrorObject.Create(this, exception.Message, known?.Number ?? 0);
        var details = (ErrorObject)error.Native!;
        details.Trace = trace;
        details.Cause ??= known is null ? exception : known.InnerException;
        Thread.Raised = null;
        return Value.Of(Thread.Error = error);
    }

    /// <summary>Counts a step, and throws if a limit has been reached. Any loop whose length a script decides calls this.</summary>
    public void Poll() => Thread.Poll();

    /// <summary>Cancelled when a limit is reached. A blocking call waits on it too, and then calls <see cref="Poll"/>.</summary>
    public CancellationToken Cancellation => Thread.Budget?.Cancellation ?? default;

    /// <summary>The value of <c>err</c>.</summary>
    public Value GetError() => Value.Of(Thread.Error ??= ErrorObject.Create(this, "", 0));

    /// <summary>Sets <c>err</c> without raising, as a library function does when it returns false or null.</summary>
    public void SetError(long number, string message) => Thread.Error = ErrorObject.Create(this, message, number);

    /// <summary>The deepest frame that is running, or that an error has just abandoned.</summary>
    public Frame Innermost()
    {
        Frame frame = this;
        while (frame.Deeper is { Position: not 0 } deeper)
            frame = deeper;
        return frame;
    }

    /// <summary>Marks the frames that an error abandoned as returned.</summary>
    public void Unwind()
    {
        for (Frame? frame = Deeper; frame is { Position: not 0 }; frame = frame.Deeper)
            frame.Position = 0;
    }

    /// <summary>Drops what this frame and the idle ones below it still refer to.</summary>
    public void ReleaseReferences()
    {
        ReleaseArguments();
        for (Frame? frame = Deeper; frame is { Function: not null }; frame = frame.Deeper)
        {
            frame.Function = null!;
            frame.Position = 0;
            frame.ReleaseArguments();
        }
    }

    public void ReleaseArguments()
    {
        Block = null;
        if (_hasStaged)
            Arguments.AsSpan().Clear();
        _hasStaged = false;
    }

    /// <summary>Sends the next call from this frame down the path that checks.</summary>
    public void Unlink() => _next = null;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Frame Deepen()
    {
        if (Depth >= Thread.DepthLimit)
            throw Thread.Budget!.Exceed(FeriteLimit.CallDepth);
        if (Depth >= MaxDepth)
            throw Errors.TooDeep();
        StackGuard.Check();
        Deeper ??= new Frame(Thread, this);
        if (Deeper.Depth % LevelsPerStackCheck != 0)
            _next = Deeper;
        return Deeper;
    }
}
