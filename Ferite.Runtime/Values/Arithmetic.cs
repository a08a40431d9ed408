using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Values;

/// <summary>The arithmetic and bitwise operators on any values. Compiled code inlines the small tests here.</summary>
internal static class Arithmetic
{
    private const double TruthTolerance = 0.00001;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsTrue(double real) => !(Math.Abs(real) <= TruthTolerance);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool SumOverflowed(long left, long right, long sum) => ((left ^ sum) & (right ^ sum)) < 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool DifferenceOverflowed(long left, long right, long difference) => ((left ^ right) & (left ^ difference)) < 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreNarrow(long left, long right) => (ulong)((left - int.MinValue) | (right - int.MinValue)) >> 32 == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool ProductOverflows(long left, long right) => Math.BigMul(left, right, out long low) != low >> 63;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool QuotientFits(long left, long right) => right != 0 && (right != -1 || left != long.MinValue);

    public static Value Apply(Frame frame, BinaryOperator op, Value left, Value right)
    {
        if (op.IsComparison())
            return Comparison.Apply(frame, op, left, right);
        if (left.IsInteger && right.IsInteger)
            return OnIntegers(op, left.Bits, right.Bits);
        if (left.IsNumeric && right.IsNumeric)
            return OnNumbers(op, left, right);
        if (left.IsString && op == BinaryOperator.Add)
            return Strings.Append(frame, left, right);
        if (left.IsString && right.IsString && op == BinaryOperator.Subtract)
            return right.AsSpan.IsEmpty ? left : left.AsString.Replace(right.AsString, "", StringComparison.Ordinal);
        return (left.Is(Kinds.Foreign) || right.Is(Kinds.Foreign) ? Foreign.Binary(frame, op, left, right) : null) ?? throw Errors.WrongOperands(op, left, right);
    }

    public static Value OnNumbers(BinaryOperator op, Value left, Value right) =>
        op <= BinaryOperator.Divide && (left.IsReal || right.IsReal) ? OnReals(op, left.AsDouble, right.AsDouble) : OnIntegers(op, left.AsLong, right.AsLong);

    public static Value NegateAny(Frame frame, Value operand) => operand.Is(Kinds.Foreign) ? Foreign.Negate(frame, operand) : Negate(operand);

    public static Value Negate(Value operand) =>
        operand.IsReal ? -operand.RealBits
        : operand.IsNumeric ? OnIntegers(BinaryOperator.Subtract, 0, operand.Bits)

        : throw Errors.WrongOperand("-", operand);

    /// <summary>Unary plus, which in ferite gives the magnitude.</summary>
    public static Value Magnitude(Value operand) =>
        operand.IsReal ? Math.Abs(operand.RealBits)
        : !operand.IsNumeric ? throw Errors.WrongOperand("+", operand)
        : operand.Bits < 0 ? Negate(operand)
        : (Value)operand.Bits;

    /// <summary>The new value for <c>++</c> or <c>--</c>, which unlike <c>+= 1</c> refuse a string.</summary>
    public static Value Step(Frame frame, BinaryOperator op, Value operand) =>
        operand.IsNumeric ? Apply(frame, op, operand, 1L) : throw Errors.WrongOperand(op == BinaryOperator.Add ? "++" : "--", operand);

    private static Value OnIntegers(BinaryOperator op, long left, long right) => op switch
    {
        BinaryOperator.Add when !SumOverflowed(left, right, left + right) => (Value)(left + right),
        BinaryOperator.Subtract when !DifferenceOverflowed(left, right, left - right) => (Value)(left - right),
        BinaryOperator.Multiply when !ProductOverflows(left, right) => (Value)(left * right),
        BinaryOperator.Divide when QuotientFits(left, right) => (Value)(left / right),
        BinaryOperator.Modulo => (Value)(right == 0 ? throw Errors.Fail(Errors.ByZero(op)) : right == -1 ? 0 : left % right),
        BinaryOperator.ShiftLeft => (Value)(left << (int)right),
        BinaryOperator.ShiftRight => (Value)(left >> (int)right),
        BinaryOperator.BitAnd => (Value)(left & right),
        BinaryOperator.BitOr => (Value)(left | right),
        BinaryOperator.BitXor => (Value)(left ^ right),
        _ => (Value)OnReals(op, left, right),
    };

    private static double OnReals(BinaryOperator op, double left, double right) => op switch
    {
        BinaryOperator.Add => left + right,
        BinaryOperator.Subtract => left - right,
        BinaryOperator.Multiply => left * right,
        _ => right == 0 ? throw Errors.Fail(Errors.ByZero(op)) : left / right,
    };
}
