using System.Linq.Expressions;
using static Ferite.Compiler.Generation.Trees;

namespace Ferite.Compiler.Generation;

/// <summary>An element at a plain position, in whichever kinds of storage its subscript has met.</summary>
internal sealed class DirectElement(Unit unit, IndexNode node, Expression array, Operand subscript)
{
    private readonly Expression _position = subscript.AsLong;

    private CodeBuilder Code => unit.Code;

    public static bool IsPackable(Kinds kinds) => kinds is Kinds.Integer or Kinds.Real or Kinds.Boolean;

    /// <summary>Whether an element of some kinds can be reached in this way.</summary>
    public static bool Serves(Unit unit, Place place, Kinds kinds) =>
        place is { Node: IndexNode { Positions: var seen }, Subscript.Kinds: Kinds.Integer } && !unit.IsGeneric
        && (seen == Positions.Ordinary || (IsPackable(kinds) && seen is Positions.Packed or (Positions.Packed | Positions.Ordinary)));

    /// <summary>The element of an array that is assumed not to be packed.</summary>
    public Location Ordinary()
    {
        unit.Bailouts.Unless(array.Call(nameof(ArrayValue.IsDirect), _position));
        Expression items = Code.Hold(array.Get(nameof(ArrayValue.Items)));
        Expression index = Expression.Convert(_position, typeof(int));
        unit.Bailouts.Unless(items.HasIndex(index));
        return new Location(Expression.ArrayAccess(items, index), DeclaredType.Void);
    }

    public Operand Read(Kinds expected)
    {
        if (node.Positions == Positions.Ordinary)
            return Operand.Of(Ordinary().Code);
        ParameterExpression result = Code.NewTemporary(Operand.TypeFor(expected));
        Expression Unboxed(Expression value) => Expression.Assign(result, new Operand(value, expected).In(expected));
        Reach(expected, Unboxed, (packed, kind) => Unboxed(New(typeof(Value), Operand.TagOf(expected), packed.Call(nameof(PackedElements.BitsAt), kind, _position))));
        return Operand.Of(result);
    }

    /// <summary>Stores over an element of the same kind, so that only the bits change.</summary>
    public void Overwrite(Operand value)
    {
        Expression bits = Code.Hold(value.AsValue.Get(nameof(Value.Bits)));
        Reach(value.Kinds, item => Call(typeof(Value), nameof(Value.StoreBits), item, bits), (packed, kind) => packed.Call(nameof(PackedElements.SetBitsAt), kind, _position, bits));
    }

    private void Reach(Kinds kinds, Func<Expression, Expression> ifOrdinary, Func<Expression, Expression, Expression> ifPacked)
    {
        LabelTarget ordinary = node.Positions == Positions.Packed ? unit.Bailouts.Target() : Expression.Label();
        LabelTarget end = Expression.Label();
        if (node.Positions != Positions.Ordinary)
        {
            Expression packed = Code.Hold(array.Get(nameof(ArrayValue.Packed)));
            Expression kind = Literal(kinds == Kinds.Integer ? PackedElements.Integers : kinds == Kinds.Real ? PackedElements.Reals : PackedElements.Booleans);
            Code.JumpIf(packed.Call(nameof(PackedElements.IsDirect), kind, _position).Not(), ordinary);
            Code.Add(ifPacked(packed, kind));
            if (node.Positions == Positions.Packed)
                return;
            Code.Jump(end);
            Code.Mark(ordinary);
        }

        Expression item = Ordinary().Code;
        unit.Bailouts.Unless(Expression.ReferenceEqual(item.Get(nameof(Value.Ref)), Operand.TagOf(kinds)));
        Code.Add(ifOrdinary(item));
        Code.Mark(end);
    }
}
