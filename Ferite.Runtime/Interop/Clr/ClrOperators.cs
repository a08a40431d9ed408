using System.Reflection;
using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Interop.Clr;

/// <summary>Operators and <c>[]</c> on .NET objects: their own overloads, and what enums and comparable types have built in.</summary>
internal sealed class ClrOperators(ClrPolicy policy)
{
    // In the order of BinaryOperator.
    private static readonly string[] MethodNames =
    [
        "op_Addition", "op_Subtraction", "op_Multiply", "op_Division", "op_Modulus", "op_LeftShift", "op_RightShift", "op_BitwiseAnd", "op_BitwiseOr",
        "op_ExclusiveOr", "op_Equality", "op_Inequality", "op_LessThan", "op_LessThanOrEqual", "op_GreaterThan", "op_GreaterThanOrEqual",
    ];

    private static readonly int GetterSlot = MethodNames.Length;
    private static readonly int SetterSlot = GetterSlot + 1;
    private static readonly int NegationSlot = GetterSlot + 2;

    private readonly ConditionalWeakTable<Type, OverloadSet?[]> _sets = [];

    /// <summary>Null if neither operand has the operator for the other.</summary>
    public Value? Binary(Frame frame, BinaryOperator op, Value left, Value right)
    {
        foreach (Value side in (ReadOnlySpan<Value>)[left, right])
        {
            if (side.Is(Kinds.Foreign) && Find(side.Ref!.GetType(), (int)op).Choose(frame, [left, right]) is { Candidates.Length: > 0 } choice)
                return choice.Invoke(frame, null, [left, right]);
        }

        if (left.Ref is Delegate chain && op is BinaryOperator.Add or BinaryOperator.Subtract && Converter.For(chain.GetType()) is var handlers && handlers.Accepts(right))
        {
            var handler = (Delegate?)handlers.Convert(frame.Program, right);
            return Value.Of(op == BinaryOperator.Add ? Delegate.Combine(chain, handler) : Delegate.Remove(chain, handler));
        }

        if ((left.Ref as Enum ?? right.Ref as Enum) is { } member)
            return OnEnums(frame, op, Converter.For(member.GetType()), left, right);
        if (op >= BinaryOperator.Less && left.Is(Kinds.Foreign) && left.Ref is IComparable comparable && right.Ref?.GetType() == comparable.GetType())
            return Arithmetic.Apply(frame, op, comparable.CompareTo(right.Ref), 0L);
        return null;
    }

    public Value Negate(Frame frame, Value operand) =>
        Find(operand.Ref!.GetType(), NegationSlot) is { Methods.Length: > 0 } set ? set.Invoke(frame, null, operand) : throw Errors.WrongOperand("-", operand);

    public Value GetIndex(Frame frame, object target, Value subscript) => Indexer(target, GetterSlot).Invoke(frame, target, subscript);

    public void SetIndex(Frame frame, object target, Value subscript, Value value) => Indexer(target, SetterSlot).Invoke(frame, target, subscript, value);

    private static Value? OnEnums(Frame frame, BinaryOperator op, Converter converter, Value left, Value right)
    {
        if (op < BinaryOperator.BitAnd || !converter.Accepts(left) || !converter.Accepts(right))
            return null;
        long Bits(Value side)
        {
            var member = (Enum)converter.Convert(frame.Program, side)!;
            return member.GetTypeCode() == TypeCode.UInt64 ? (long)Convert.ToUInt64(member, null) : Convert.ToInt64(member, null);
        }

        Value result = Arithmetic.Apply(frame, op, Bits(left), Bits(right));
        return op.IsComparison() ? result : Value.Of(Enum.ToObject(converter.Type, result.Bits));
    }

    private OverloadSet Indexer(object target, int slot) =>
        Find(target.GetType(), slot) is { Methods.Length: > 0 } set ? set
        : throw Errors.Fail($"{TypeNames.Of(target.GetType())} has no indexer" + (slot == SetterSlot ? " that can be assigned to" : ""));

    private OverloadSet Find(Type type, int slot) => _sets.GetValue(type, static _ => new OverloadSet?[NegationSlot + 1])[slot] ??= Create(type, slot);

    private OverloadSet Create(Type type, int slot)
    {
        if (slot == GetterSlot || slot == SetterSlot)
            return new OverloadSet(TypeNames.Of(type) + "[]", ClrMembers.Indexers(policy, type, setters: slot == SetterSlot));
        string name = slot == NegationSlot ? "op_UnaryNegation" : MethodNames[slot];
        return new OverloadSet($"{TypeNames.Of(type)}.{name}", [.. type.GetMember(name, BindingFlags.Public | BindingFlags.Static | BindingFlags.FlattenHierarchy).OfType<MethodInfo>()]);
    }
}
