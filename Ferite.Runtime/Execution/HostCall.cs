namespace Ferite.Runtime.Execution;

/// <summary>A call from .NET into a program. It continues the thread's script stack, if there is one.</summary>
internal readonly struct HostCall : IDisposable
{
    private readonly Frame _previousEntry;
    private readonly ScriptProgram _program;
    private readonly Budget? _outerBudget;
    private readonly int _outerDepthLimit;

    /// <param name="program">The program to call into.</param>
    /// <param name="inherited">For a thread that a script starts, the budget of its run.</param>
    public HostCall(ScriptProgram program, Budget? inherited = null)
    {
        ScriptThread thread = ScriptThread.Current;
        _previousEntry = thread.LastEntry;
        _program = program;
        if (_previousEntry != thread.Root)
            StackGuard.Check();
        program.Globals.Mirror?.Pull();
        Frame = thread.LastEntry = _previousEntry.Innermost().Enter(program.HostFunction);
        Frame.Position = 1;
        Frame.Block = null;
        _outerBudget = thread.Budget;
        _outerDepthLimit = thread.DepthLimit;
        if (program.Engine.Limits is { } limits && !ReferenceEquals(_outerBudget?.Limits, limits))
            (inherited ?? new Budget(limits)).Join(thread);
    }

    public Frame Frame { get; }

    public static TResult Run<TState, TResult>(ScriptProgram program, TState state, Func<Frame, TState, TResult> action, Budget? inherited = null)
    {
        using var call = new HostCall(program, inherited);
        try
        {
            return action(call.Frame, state);
        }
        catch (Exception exception) when (call.Wrap(exception) is { } wrapped)
        {
            throw wrapped;
        }
    }

    /// <summary>
    /// Gives an exception its script stack. As a filter, it lets a <see cref="FeriteException"/> pass without a
    /// rethrow, which would pile up on the machine stack through nested calls; any other comes back wrapped.
    /// </summary>
    public Exception? Wrap(Exception exception)
    {
        if (Failures.Unwrapped(exception) is var inner && inner != exception)
            return Wrap(inner) ?? inner;
        if (exception is FeriteException known)
            known.Trace ??= ScriptTrace.Of(Frame, int.MaxValue);
        if (exception is FeriteException or CompileException or Microsoft.Scripting.SyntaxErrorException || !Errors.IsCatchable(exception))
            return null;
        return new FeriteException(exception.Message, 0, exception) { Trace = ScriptTrace.Of(Frame, int.MaxValue) };
    }

    public void Dispose()
    {
        ScriptThread thread = Frame.Thread;
        Frame.Unwind();
        Frame.Position = 0;
        thread.LastEntry = _previousEntry;
        if (thread.Budget != _outerBudget)
        {
            thread.Budget!.Leave(thread);
            (thread.Budget, thread.Fuel, thread.NeedsAttention) = (_outerBudget, 0, _outerBudget is not null);
            thread.LimitDepth(_outerDepthLimit);
        }

        if (_previousEntry == thread.Root)
            thread.Clear();
        _program.Globals.Mirror?.Push();
    }
}
