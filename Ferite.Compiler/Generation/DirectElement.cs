using System.Linq.Expressions;
using static Ferite.Compiler.Generation.Trees;

namespace Ferite.Compiler.Generation;

/// <summary>
/// An element at a position that is guarded to be inside its array. Code for numbers and booleans serves packed and
/// ordinary storage alike, since an array changes from one to the other as it grows.
/// </summary>
internal sealed class DirectElement
{
    private readonly Unit _unit;
    private readonly Expression _array;
    private readonly Expression _index;
    private readonly Expression _items;

    public DirectElement(Unit unit, Expression array, Operand position)
    {
        _unit = unit;
        _array = array;
        unit.Bailouts.Unless(array.Call(nameof(ArrayValue.IsDirect), position.AsLong));
        _index = unit.Code.Hold(Expression.Add(array.Get(nameof(ArrayValue.Start)), Expression.Convert(position.AsLong, typeof(int))));
        _items = unit.Code.Hold(array.Get(nameof(ArrayValue.Items)));
    }

    // Written as the JIT's own bounds check, which it then drops.
    private Expression IsOrdinary => Expression.LessThan(Expression.Convert(_index, typeof(uint)), Expression.Convert(Expression.ArrayLength(_items), typeof(uint)));

    private Expression Item => Expression.ArrayAccess(_items, _index);

    private Expression Packed => _array.Get(nameof(ArrayValue.Packed));

    public static bool IsPackable(Kinds kinds) => kinds is Kinds.Integer or Kinds.Real or Kinds.Boolean;

    /// <summary>The element of an array that is assumed not to be packed.</summary>
    public Location Ordinary()
    {
        _unit.Bailouts.Unless(IsOrdinary);
        return new Location(Item, DeclaredType.Void);
    }

    public Operand Read(Kinds expected)
    {
        if ((expected & Kinds.Numeric) == 0)
            return Operand.Of(Ordinary().Code);
        if (!IsPackable(expected))
            return Operand.Of(_array.Call(nameof(ArrayValue.ValueAtIndex), _index));
        ParameterExpression result = _unit.Code.NewTemporary(Operand.TypeFor(expected));
        Expression bits = Packed.Call(expected == Kinds.Boolean ? nameof(PackedElements.ByteAt) : nameof(PackedElements.WordAt), _index);
        Expression Unboxed(Expression value) => Expression.Assign(result, new Operand(value, expected).In(expected));
        Either(expected, Unboxed(Item), Unboxed(New(typeof(Value), Operand.TagOf(expected), bits)));
        return Operand.Of(result);
    }

    /// <summary>Stores over an element of the same kind, so that only the bits change.</summary>
    public void Overwrite(Operand value)
    {
        Expression bits = _unit.Code.Hold(value.AsValue.Get(nameof(Value.Bits)));
        Either(
            value.Kinds,
            Call(typeof(Value), nameof(Value.StoreBits), Item, bits),
            Packed.Call(value.Kinds == Kinds.Boolean ? nameof(PackedElements.SetByte) : nameof(PackedElements.SetWord), _index, bits));
    }

    private void Either(Kinds kind, Expression ifOrdinary, Expression ifPacked)
    {
        CodeBuilder code = _unit.Code;
        LabelTarget packed = Expression.Label();
        LabelTarget end = Expression.Label();
        code.JumpIf(IsOrdinary.Not(), packed);
        _unit.Bailouts.Unless(Expression.ReferenceEqual(Item.Get(nameof(Value.Ref)), Operand.TagOf(kind)));
        code.Add(ifOrdinary);
        code.Jump(end);
        code.Mark(packed);
        _unit.Bailouts.Unless(Expression.ReferenceEqual(Packed.Get(nameof(PackedElements.Tag)), Operand.TagOf(kind)));
        code.Add(ifPacked);
        code.Mark(end);
    }
}
