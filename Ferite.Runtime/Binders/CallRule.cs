namespace Ferite.Runtime.Binders;

/// <summary>How to make one call on receivers of one shape.</summary>
internal abstract class CallRule(Value sample)
{
    public Kinds ReceiverKind { get; } = sample.Kind;

    public long Shape { get; protected init; } = Receivers.ShapeOf(sample);

    public virtual bool Matches(Frame frame, Value receiver, ReadOnlySpan<Value> arguments) => Receivers.ShapeOf(receiver) == Shape;

    /// <summary>A bit for each operand that must be passed as a <see cref="Reference"/>: bit 0 is the receiver, bit 1 the first argument.</summary>
    public virtual ulong ReferencesWanted(Value receiver) => 0;

    /// <summary>The result may be <see cref="Value.Raised"/>.</summary>
    public abstract Value Invoke(Frame frame, Value receiver, ReadOnlySpan<Value> arguments);
}

internal sealed class ClosureRule(Value sample) : CallRule(sample)
{
    public override ulong ReferencesWanted(Value receiver) => ((Closure)receiver.Ref!).Code.Signature.ReferenceMask << 1;

    public override Value Invoke(Frame frame, Value receiver, ReadOnlySpan<Value> arguments) => ((Closure)receiver.Ref!).Invoke(frame, arguments);
}

/// <summary>A top-level function called through <c>self</c>. Globals have no shape, so it is found on each call.</summary>
internal sealed class GlobalCallRule(Value sample, string name) : CallRule(sample)
{
    public override Value Invoke(Frame frame, Value receiver, ReadOnlySpan<Value> arguments)
    {
        Value callee = Dispatch.FindCallee(frame, ((Container)receiver.Ref!).Program.Globals.CellFor(name), Value.Missing);
        return CallResolver.Resolve(frame, CallForm.Invoke, name, LookupStart.Receiver, callee, arguments).Invoke(frame, callee, arguments);
    }
}
