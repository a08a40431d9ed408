using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Interop;

/// <summary>What <c>[]</c> names on something that is not an array.</summary>
internal sealed class ForeignElementReference(Value owner, Value subscript) : Reference
{
    public override Value Read(Frame frame) => Indexing.Get(frame, owner, subscript);

    public override Value Write(Frame frame, Value value)
    {
        Foreign.SetIndex(frame, owner.Is(Kinds.Foreign) ? owner.Ref! : throw Errors.NotAnArray(owner), subscript, value);
        return value;
    }
}

/// <summary>A member that a rule gets and sets by itself.</summary>
internal sealed class RuleReference(MemberRule rule, Value receiver) : Reference
{
    public override Value Read(Frame frame) => rule.Get(frame, receiver);

    public override Value Write(Frame frame, Value value) => rule.Set(frame, receiver, value);
}

/// <summary>A field or property of a delegate type, which takes <c>+=</c> and <c>-=</c> even while it is null.</summary>
internal sealed class DelegateReference(MemberRule rule, Value receiver) : Reference
{
    public override Value Read(Frame frame) => rule.Get(frame, receiver);

    public override Value Write(Frame frame, Value value) => rule.Set(frame, receiver, value);

    public override Value Update(Frame frame, Modification change, ref Value old, Value operand) =>
        old.IsNull && change is { IsStep: false, Operator: BinaryOperator.Add or BinaryOperator.Subtract }
            ? Write(frame, change.Operator == BinaryOperator.Add ? operand : old)
            : base.Update(frame, change, ref old, operand);
}

/// <summary>A member of a .NET structure. Structures are values, so a write goes to a copy, which then replaces the original.</summary>
internal sealed class StructureMemberReference(Reference place, Value owner, MemberBinder binder) : Reference
{
    public override Value Read(Frame frame) => binder.Get(frame, owner);

    public override Value Write(Frame frame, Value value)
    {
        Value copy = Value.Of(RuntimeHelpers.GetObjectValue(owner.Ref));
        binder.Set(frame, copy, value);
        place.Write(frame, copy);
        return value;
    }
}

/// <summary>A static member, reached through a <see cref="Type"/> object. All of those have one shape, so each use looks it up.</summary>
internal sealed class StaticMemberRule(Value sample, string name) : MemberRule(sample, name)
{
    public override Value Get(Frame frame, Value receiver) => Dispatch.Get(frame, Named(receiver), Name);

    public override Reference Locate(Frame frame, Value receiver) => Dispatch.Locate(frame, Named(receiver), Name);

    private static Value Named(Value receiver) => Value.Of(ClrType.Of((Type)receiver.Ref!));
}

/// <summary>A member that can only be read: a nested type, a namespace's type, a method taken as a value.</summary>
internal sealed class ComputedRule(Value sample, string name, Func<Frame, Value, Value> compute) : MemberRule(sample, name)
{
    public override Value Get(Frame frame, Value receiver) => compute(frame, receiver);

    public override Value Set(Frame frame, Value receiver, Value value) => throw Errors.Fail($"cannot assign to '{Name}' of {Errors.Describe(receiver)}");

    public override Reference Locate(Frame frame, Value receiver) => new RuleReference(this, receiver);
}
