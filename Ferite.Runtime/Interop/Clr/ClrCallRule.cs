namespace Ferite.Runtime.Interop.Clr;

/// <summary>Calls a .NET method, constructor or delegate. A <c>using</c> block goes as the last argument.</summary>
internal sealed class ClrCallRule(Frame frame, Value sample, OverloadChoice choice, bool isExtension) : CallRule(sample)
{
    private readonly long _extensions = frame.Program.Extensions.Shape;

    public OverloadChoice Choice { get; } = choice;

    /// <summary>Whether the receiver goes as the first argument.</summary>
    public bool IsExtension { get; } = isExtension;

    /// <summary>The class of the receiver, or null for a static method or a constructor.</summary>
    public Type? TargetType { get; } = sample.Ref is ClrType ? null : ArgumentShape.NaturalType(sample);

    public static ReadOnlySpan<Value> AllArguments(Frame frame, Value receiver, ReadOnlySpan<Value> arguments, bool isExtension)
    {
        if (frame.Block is not null)
            arguments = (Value[])[.. arguments, Value.Of(frame.Block)];
        return isExtension ? (Value[])[receiver, .. arguments] : arguments;
    }

    public override bool Matches(Frame frame, Value receiver, ReadOnlySpan<Value> arguments) =>
        Receivers.ShapeOf(receiver) == Shape && (!IsExtension || frame.Program.Extensions.Shape == _extensions)
        && Choice.Matches(frame, AllArguments(frame, receiver, arguments, IsExtension));

    public override ulong ReferencesWanted(Value receiver) => IsExtension ? Choice.ReferenceMask : Choice.ReferenceMask << 1;

    public override Value Invoke(Frame frame, Value receiver, ReadOnlySpan<Value> arguments)
    {
        object? target = IsExtension || TargetType is null ? null : ReceiverKind == Kinds.Foreign ? receiver.Ref : Boundary.ToObject(frame.Program, receiver);
        return Choice.Invoke(frame, target, AllArguments(frame, receiver, arguments, IsExtension));
    }
}

/// <summary>A call that some C# code makes in its own way, for any receiver of one type.</summary>
internal sealed class HandledCallRule(Value sample, HandledCallRule.Handler handler) : CallRule(sample)
{
    public delegate Value Handler(Frame frame, object receiver, ReadOnlySpan<Value> arguments);

    public override Value Invoke(Frame frame, Value receiver, ReadOnlySpan<Value> arguments) => handler(frame, receiver.Ref!, arguments);
}
