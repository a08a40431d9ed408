using System.Runtime.CompilerServices;

namespace Ferite.Languages.Fype.Execution;

/// <summary>The built-ins that depend on nothing but their operands. Integers have 32 bits and wrap.</summary>
internal static class Operators
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    [MethodImpl(Inline)]
    public static Value Add(Value left, Value right) => AreIntegers(left, right) ? new(left.Integer + right.Integer) : Mixed('+', left, right);

    [MethodImpl(Inline)]
    public static Value Subtract(Value left, Value right) => AreIntegers(left, right) ? new(left.Integer - right.Integer) : Mixed('-', left, right);

    [MethodImpl(Inline)]
    public static Value Multiply(Value left, Value right) => AreIntegers(left, right) ? new(left.Integer * right.Integer) : Mixed('*', left, right);

    public static Value Divide(Value left, Value right, Unit unit, int offset) =>
        left.IsDouble || right.IsDouble ? new(AsOperand(left) / AsOperand(right))
        : right.Integer == 0 ? throw unit.Error(offset, 1, "division by zero")
        : new((int)((long)left.Integer / right.Integer));

    [MethodImpl(Inline)]
    public static Value Equal(Value left, Value right) => new(AreIntegers(left, right) ? left.Integer == right.Integer : Order(left, right) == 0);

    [MethodImpl(Inline)]
    public static Value NotEqual(Value left, Value right) => new(AreIntegers(left, right) ? left.Integer != right.Integer : Order(left, right) != 0);

    [MethodImpl(Inline)]
    public static Value Less(Value left, Value right) => new(AreIntegers(left, right) ? left.Integer < right.Integer : Order(left, right) < 0);

    [MethodImpl(Inline)]
    public static Value LessOrEqual(Value left, Value right) => new(AreIntegers(left, right) ? left.Integer <= right.Integer : Order(left, right) <= 0);

    [MethodImpl(Inline)]
    public static Value Greater(Value left, Value right) => Less(right, left);

    [MethodImpl(Inline)]
    public static Value GreaterOrEqual(Value left, Value right) => LessOrEqual(right, left);

    public static Value ShiftLeft(Value left, Value right) => new(left.Integer << right.Integer);

    public static Value ShiftRight(Value left, Value right) => new(left.Integer >> right.Integer);

    public static Value And(Value left, Value right) => new(left.Integer & right.Integer);

    public static Value Or(Value left, Value right) => new(left.Integer | right.Integer);

    public static Value Xor(Value left, Value right) => new(left.Integer ^ right.Integer);

    public static Value Not(Value value) => new(!value.IsTrue);

    public static Value Negate(Value value) => value.IsDouble ? new(-value.Double) : new(-value.Integer);

    public static Value AsInteger(Value value) => new(value.Integer);

    public static Value AsDouble(Value value) => new(value.Double);

    public static Value AsString(Value value) => new(value.ToString());

    [MethodImpl(Inline)]
    private static bool AreIntegers(Value left, Value right) => left.IsInteger && right.IsInteger;

    private static double AsOperand(Value value) => value.IsDouble ? value.Double : value.Integer;

    private static Value Mixed(char operation, Value left, Value right) => left.IsDouble || right.IsDouble
        ? new(Apply(operation, AsOperand(left), AsOperand(right)))
        : new(Apply(operation, left.Integer, right.Integer));

    private static T Apply<T>(char operation, T left, T right)
        where T : System.Numerics.INumber<T> => operation == '+' ? left + right : operation == '-' ? left - right : left * right;

    /// <summary>Below, at or above zero; NaN if the two have no order. With a string on either side, both compare as strings.</summary>
    private static double Order(Value left, Value right) =>
        left.IsString || right.IsString ? string.CompareOrdinal(left.ToString(), right.ToString())
        : left.Double == right.Double ? 0
        : left.Double - right.Double;
}
