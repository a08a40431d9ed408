namespace Ferite.Runtime.Binders;

/// <summary>How to reach one variable on receivers of one shape.</summary>
internal abstract class MemberRule(Value sample, string name)
{
    public Kinds ReceiverKind { get; } = sample.Kind;

    public long Shape { get; } = Receivers.ShapeOf(sample);

    public string Name { get; } = name;

    public bool Matches(Value receiver) => Receivers.ShapeOf(receiver) == Shape;

    public virtual Value Get(Frame frame, Value receiver) => Locate(frame, receiver).Get(frame);

    public virtual Value Set(Frame frame, Value receiver, Value value) => Locate(frame, receiver).Set(frame, value);

    public abstract Reference Locate(Frame frame, Value receiver);
}

internal sealed class FieldRule(Value sample, string name, Field field, int slot) : MemberRule(sample, name)
{
    public Field Field { get; } = field;

    public int Slot { get; } = slot;

    /// <summary>How many slots the objects of this shape have, once they have caught up with their class.</summary>
    public int SlotCount { get; } = ((Instance)sample.Ref!).Class.Layout.InitialValues.Length;

    public override Value Get(Frame frame, Value receiver) =>
        (Field.Traits & VariableTraits.Atomic) == 0 ? ((Instance)receiver.Ref!).FieldAt(frame, Slot) : base.Get(frame, receiver);

    public override Value Set(Frame frame, Value receiver, Value value)
    {
        if (Field.Traits != VariableTraits.None)
            return base.Set(frame, receiver, value);
        return TypeRules.Store(ref ((Instance)receiver.Ref!).FieldAt(frame, Slot), Field.Type, value, Name);
    }

    public override Reference Locate(Frame frame, Value receiver) => new FieldReference((Instance)receiver.Ref!, Field, Slot);
}

/// <summary>A static variable, or a variable that C# code keeps, declared some levels above the receiver's class.</summary>
internal sealed class DeclaredMemberRule(Value sample, string name, Member member, int depth) : MemberRule(sample, name)
{
    public Member Member { get; } = member;

    public int Depth { get; } = depth;

    public override Value Get(Frame frame, Value receiver) => Member.Get(frame, Owner(receiver), receiver);

    public override Reference Locate(Frame frame, Value receiver) => Member.Locate(Owner(receiver), receiver, Name);

    private Container Owner(Value receiver) => Receivers.Ancestor(Receivers.HolderOf(receiver)!, Depth);
}

/// <summary>Reads <c>array.key</c>. Writes go through the array's own variable, so they never come here.</summary>
internal sealed class KeyRule(Value sample, string name) : MemberRule(sample, name)
{
    public override Value Get(Frame frame, Value receiver) => ((ArrayValue)receiver.Ref!).TryGet(Name, out Value value) ? value : throw Errors.NoSuchKey(Name);

    public override Reference Locate(Frame frame, Value receiver) => new ElementReference(new TemporaryReference(receiver), Name, mustExist: true);
}

/// <summary>A global, reached through <c>self</c> in top-level code.</summary>
internal sealed class GlobalRule(Value sample, string name) : MemberRule(sample, name)
{
    public override Reference Locate(Frame frame, Value receiver) => Globals.Locate(frame, ((Container)receiver.Ref!).Program.Globals.CellFor(Name));
}

/// <summary>Asks the receiver's <c>attribute_missing</c>.</summary>
internal sealed class MissingAttributeRule(Value sample, string name, FunctionLocation handler) : MemberRule(sample, name)
{
    public override Value Get(Frame frame, Value receiver)
    {
        frame.Block = null;
        return frame.Checked(handler.In(Receivers.HolderOf(receiver)!).Invoke(frame, receiver.Ref, [Name]));
    }

    public override Reference Locate(Frame frame, Value receiver) => new Computed(this, receiver);

    private sealed class Computed(MissingAttributeRule rule, Value receiver) : Reference
    {
        public override Value Read(Frame frame) => rule.Get(frame, receiver);

        public override Value Write(Frame frame, Value value) =>
            receiver.Ref is ScriptObject target && Dispatch.TryCall(frame, target, "attribute_set", [rule.Name, value], out _)
                ? value
                : throw Errors.Fail($"cannot assign to '{rule.Name}' of {Errors.Describe(receiver)}: it has attribute_missing for reads, but no attribute_set");
    }
}
