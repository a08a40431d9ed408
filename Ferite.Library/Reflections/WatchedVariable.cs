using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Reflections;

/// <summary>Where a watched variable's cell forwards to. It keeps the value, and calls the watcher around each access.</summary>
internal sealed class WatchedVariable(Cell storage, Instance watcher) : Reference
{
    // Held while the watcher runs, which is how its own use of the variable is recognised.
    private readonly object _notifying = new();

    public override Value Current => storage.Current;

    public static void Install(Cell variable, Instance watcher)
    {
        // A top-level variable of an earlier run lives in the cell that its global forwards to.
        while (variable.Value.Ref is Cell target)
            variable = target;
        var storage = new Cell(variable.Name, variable.Type, variable.Value) { Traits = variable.Traits & ~VariableTraits.Atomic };
        variable.ForwardTo(new WatchedVariable(storage, watcher));
    }

    public override Value Read(Frame frame)
    {
        Notify(frame, "get", []);
        return storage.Read(frame);
    }

    public override Value Write(Frame frame, Value value)
    {
        Value stored = storage.Write(frame, value);
        return Notify(frame, "set", [stored]) ?? stored;
    }

    public override ArrayValue Writable(Frame frame) => storage.Writable(frame);

    /// <summary>Calls the watcher, and gives the value that it had stored, if any.</summary>
    private Value? Notify(Frame frame, string method, ReadOnlySpan<Value> arguments)
    {
        if (Monitor.IsEntered(_notifying))
            return null;

        // A read can come between the setting up of a call and the call itself.
        object? block = frame.Block;
        Value[] staged = [.. frame.Arguments];
        Value result;
        using (new GateLock(frame, _notifying))
            Dispatch.TryCall(frame, watcher, method, arguments, out result);
        frame.Block = block;
        frame.Stage(staged);
        if (result.IsVoid)
            return null;
        return storage.Write(frame, result.Retained());
    }
}
