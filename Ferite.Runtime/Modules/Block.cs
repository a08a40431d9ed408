namespace Ferite.Runtime.Modules;

/// <summary>The recipient of a call: what followed <c>using</c>, if anything did.</summary>
internal readonly struct Block(object? target)
{
    public object? Target { get; } = target;

    public bool IsGiven => Target is not null;

    public Value Deliver(Frame frame, params ReadOnlySpan<Value> arguments)
    {
        if (Target is not Closure closure)
            return Dispatch.Invoke(frame, Value.Of(Target ?? throw Errors.NoRecipient()), arguments);
        frame.Block = null;
        return frame.Checked(closure.Invoke(frame, arguments));
    }

    /// <summary>Delivers, and tells whether an iteration goes on: it stops when the block gives null, false, or the 0 that equals false.</summary>
    public bool Continues(Frame frame, params ReadOnlySpan<Value> arguments)
    {
        Value result = Deliver(frame, arguments);
        return result.IsVoid || !(result.IsNull || Comparison.AreEqual(result, false));
    }
}
