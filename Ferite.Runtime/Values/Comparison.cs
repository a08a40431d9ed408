using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Values;

/// <summary>The comparison operators on any values.</summary>
internal static class Comparison
{
    private const double EqualityTolerance = 0.000001;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool RealsEqual(double left, double right) => left == right || Math.Abs(left - right) < EqualityTolerance;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool StringsEqual(Value left, Value right) =>
        left.Ref is string first && right.Ref is string second ? first == second : SpansEqual(left, right);

    public static bool Apply(Frame frame, BinaryOperator op, Value left, Value right)
    {
        if (frame.Program.Engine.IsDialect099)
            RequireSameType(op, left, right);
        return (left.Is(Kinds.Foreign) || right.Is(Kinds.Foreign)) && Foreign.Binary(frame, op, left, right) is { } own ? own.IsTrue : OnValues(op, left, right);
    }

    /// <summary>Compares without asking a foreign object for its operator.</summary>
    public static bool OnValues(BinaryOperator op, Value left, Value right) => op switch
    {
        BinaryOperator.Equal => AreEqual(left, right),
        BinaryOperator.NotEqual => !AreEqual(left, right),
        _ => Order(left, right) is { } order && Holds(op, order),
    };

    public static bool AreEqual(Value left, Value right)
    {
        if (left.IsNumeric)
            return right.IsNumeric && (left.IsReal || right.IsReal ? RealsEqual(left.AsDouble, right.AsDouble) : left.Bits == right.Bits);
        if (left.IsString)
            return right.IsString && StringsEqual(left, right);
        if (left.Ref is ArrayValue first)
            return right.Ref is ArrayValue second && ArraysEqual(first, second);
        return left.Ref == right.Ref || (left.Is(Kinds.Foreign) && right.Is(Kinds.Foreign) && (ClrType.NamedBy(left) ?? left.Ref!).Equals(ClrType.NamedBy(right) ?? right.Ref));
    }

    /// <summary>The sign of left minus right, or null when the two have no order.</summary>
    public static int? Order(Value left, Value right)
    {
        if (left.IsNumeric && right.IsNumeric)
        {
            if (!left.IsReal && !right.IsReal)
                return left.Bits.CompareTo(right.Bits);
            return double.IsNaN(left.AsDouble) || double.IsNaN(right.AsDouble) ? null : left.AsDouble.CompareTo(right.AsDouble);
        }

        return left.IsString && right.IsString ? left.AsSpan.SequenceCompareTo(right.AsSpan) : null;
    }

    private static bool SpansEqual(Value left, Value right) => left.AsSpan.SequenceEqual(right.AsSpan);

    private static bool Holds(BinaryOperator op, int order) => op switch
    {
        BinaryOperator.Less => order < 0,
        BinaryOperator.LessOrEqual => order <= 0,
        BinaryOperator.Greater => order > 0,
        _ => order >= 0,
    };

    private static bool ArraysEqual(ArrayValue left, ArrayValue right)
    {
        if (left.Count != right.Count)
            return false;
        StackGuard.Check();
        ScriptThread? limited = ScriptThread.Limited;
        for (int i = 0; i < left.Count; i++)
        {
            limited?.Poll();
            if (left.KeyAt(i) != right.KeyAt(i) || !AreEqual(left[i], right[i]))
                return false;
        }

        return true;
    }

    private static void RequireSameType(BinaryOperator op, Value left, Value right)
    {
        if (!(left.IsNumeric && right.IsNumeric) && left.TypeName != right.TypeName)
            throw Errors.WrongOperands(op, left, right);
    }
}
