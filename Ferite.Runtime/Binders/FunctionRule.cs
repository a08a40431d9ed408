namespace Ferite.Runtime.Binders;

/// <summary>Calls a function, a method, a constructor or <c>method_missing</c>.</summary>
internal sealed class FunctionRule : CallRule
{
    public FunctionRule(Value sample, SlotHolder holder, FunctionLocation target, Kinds[] argumentKinds)
        : base(sample)
    {
        Target = target;
        ArgumentKinds = argumentKinds;
        IsPrimitive = sample.Is(Receivers.Primitive);
        if (IsPrimitive)
            Shape = holder.Shape;
    }

    public FunctionLocation Target { get; }

    /// <summary>What each argument may be for the same overload to be chosen.</summary>
    public Kinds[] ArgumentKinds { get; }

    /// <summary>Whether the receiver is a string, array or number, and so the function's first argument.</summary>
    public bool IsPrimitive { get; }

    public bool IsConstruction { get; init; }

    /// <summary>For a construction, the first values of the fields if nothing more is needed to make the object.</summary>
    public Value[]? SimpleFields { get; init; }

    /// <summary>The called name, if the target is <c>method_missing</c> and gets it as its last argument.</summary>
    public string? MissingName { get; init; }

    public override bool Matches(Frame frame, Value receiver, ReadOnlySpan<Value> arguments)
    {
        if (IsPrimitive ? receiver.Kind != ReceiverKind || frame.Program.MethodsOf(frame, ReceiverKind).Shape != Shape : Receivers.ShapeOf(receiver) != Shape)
            return false;
        for (int i = 0; i < arguments.Length; i++)
        {
            if (ArgumentKinds[i] != Kinds.Any && !arguments[i].Is(ArgumentKinds[i]))
                return false;
        }

        return true;
    }

    public override ulong ReferencesWanted(Value receiver) => IsPrimitive ? Target.Signature.ReferenceMask : Target.Signature.ReferenceMask << 1;

    public override Value Invoke(Frame frame, Value receiver, ReadOnlySpan<Value> arguments)
    {
        if (IsPrimitive || MissingName is not null)
            arguments = Widen(receiver, arguments);
        if (IsPrimitive)
            return Target.In(frame.Program.MethodsOf(frame, ReceiverKind)).Invoke(frame, null, arguments);
        if (receiver.Ref is ScriptObject self)
            return Target.In(self.Class).Invoke(frame, self, arguments);
        return IsConstruction ? Construct(frame, (ScriptClass)receiver.Ref!, arguments) : Target.In((SlotHolder)receiver.Ref!).Invoke(frame, receiver.Ref, arguments);
    }

    /// <summary>What <c>new</c> gives: the object, unless its constructor raised or returned null.</summary>
    public static Value Constructed(Instance instance, Value result) => result.IsMarker || result.IsNull ? result : Value.Of(instance);

    private Value Construct(Frame frame, ScriptClass scriptClass, ReadOnlySpan<Value> arguments)
    {
        object? block = frame.Block;

        // Initialisers and waiting destructors run script code, which reuses the frame's arguments.
        if (scriptClass.Layout.HasInitializers || scriptClass.HasDestructor)
            arguments = arguments.ToArray();
        Instance instance = scriptClass.Allocate(frame);
        frame.Block = block;
        return Constructed(instance, Target.In(scriptClass).Invoke(frame, instance, arguments));
    }

    private Value[] Widen(Value receiver, ReadOnlySpan<Value> arguments)
    {
        int first = IsPrimitive ? 1 : 0;
        var widened = new Value[first + arguments.Length + (MissingName is null ? 0 : 1)];
        if (IsPrimitive)
            widened[0] = receiver;
        arguments.CopyTo(widened.AsSpan(first));
        if (MissingName is not null)
            widened[^1] = MissingName;
        return widened;
    }
}
