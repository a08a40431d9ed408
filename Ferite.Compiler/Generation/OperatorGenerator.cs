using System.Linq.Expressions;
using static Ferite.Compiler.Generation.Trees;

namespace Ferite.Compiler.Generation;

/// <summary>Operators on operands whose kinds are known: machine arithmetic where it can be, the runtime's otherwise.</summary>
internal sealed class OperatorGenerator(Unit unit)
{
    private const Kinds Whole = Kinds.Integer | Kinds.Boolean;
    private const Kinds ComparedByIdentity = Kinds.Instance | Kinds.Null | Kinds.Closure | Kinds.Function | Kinds.Class | Kinds.Namespace | Kinds.Void;

    private CodeBuilder Code => unit.Code;

    /// <param name="op">The operator.</param>
    /// <param name="left">The left operand.</param>
    /// <param name="right">The right operand.</param>
    /// <param name="seen">The kinds of the results so far.</param>
    /// <param name="node">The operation in the source.</param>
    public Operand Binary(BinaryOperator op, Operand left, Operand right, Kinds seen, Node node)
    {
        int offset = node.Offset;
        bool isNumeric = left.IsOnly(Kinds.Numeric) && right.IsOnly(Kinds.Numeric);
        if (op.IsComparison())
            return Operand.Of((isNumeric ? CompareNumbers(op, left, right) : CompareOthers(op, left, right)) ?? Generic(typeof(Comparison), op, left, right, unit.At(offset)));
        if (isNumeric && op is BinaryOperator.Divide or BinaryOperator.Modulo && (unit.IsCareful || seen == Kinds.None))
            RaiseIfZero(op, right, offset);
        if (isNumeric)
            return op <= BinaryOperator.Divide ? Calculate(op, left, right, seen, node) : OnIntegers(op, Code.Hold(left.AsLong), Code.Hold(right.AsLong));
        if (op == BinaryOperator.Add && left.Kinds == Kinds.String && right.Kinds is Kinds.String or Kinds.Integer)
        {
            unit.AtHarmless(offset);
            Expression joined = right.Kinds == Kinds.String
                ? Call(typeof(Strings), nameof(Strings.Concat), left.AsValue, right.AsValue)
                : Call(typeof(Strings), nameof(Strings.AppendInteger), left.AsValue, right.AsLong);
            return new Operand(joined, Kinds.String);
        }

        return Operand.Of(Generic(typeof(Arithmetic), op, left, right, unit.BeforeEffect(offset)));
    }

    /// <summary>An integer that is less than another can be incremented, as most loops go on to do.</summary>
    public void NoteHolding(BinaryNode comparison)
    {
        if (comparison is not { Operator: BinaryOperator.Less or BinaryOperator.Greater, HasEffects: false }
            || unit.Expect(comparison.Left.Seen) != Kinds.Integer || unit.Expect(comparison.Right.Seen) != Kinds.Integer)
        {
            return;
        }

        (Node lesser, Node greater) = comparison.Operator == BinaryOperator.Less ? (comparison.Left, comparison.Right) : (comparison.Right, comparison.Left);
        if (lesser is LocalNode low)
            Code.Facts.Add(new CanStep(unit.Locals[low.Variable].Identity, BinaryOperator.Add));
        if (greater is LocalNode high)
            Code.Facts.Add(new CanStep(unit.Locals[high.Variable].Identity, BinaryOperator.Subtract));
    }

    public Operand Sign(SignNode node, Operand operand)
    {
        if (operand.Kinds == Kinds.Real)
            return Operand.Of(node.Negates ? Expression.Negate(operand.AsDouble) : Expression.Call(typeof(Math), nameof(Math.Abs), null, operand.AsDouble));
        if (operand.IsOnly(Whole) && node.Seen == Kinds.Integer)
        {
            Expression integer = Code.Hold(operand.AsLong);
            unit.Bailouts.Unless(Expression.NotEqual(integer, Literal(long.MinValue)));
            Expression negated = Expression.Negate(integer);
            return Operand.Of(node.Negates ? negated : Expression.Condition(Expression.LessThan(integer, Literal(0L)), negated, integer));
        }

        Expression frame = operand.May(Kinds.Foreign) ? unit.BeforeEffect(node.Offset) : unit.At(node.Offset);
        Expression result = node.Negates
            ? Call(typeof(Arithmetic), nameof(Arithmetic.NegateAny), frame, operand.AsValue)
            : Call(typeof(Arithmetic), nameof(Arithmetic.Magnitude), operand.AsValue);
        return new Operand(result, operand.May(Kinds.Foreign) ? Kinds.Any : Kinds.Number);
    }

    private static Expression Generic(Type type, BinaryOperator op, Operand left, Operand right, Expression frame) =>
        Call(type, nameof(Arithmetic.Apply), frame, Literal(op), left.AsValue, right.AsValue);

    private static BinaryExpression Machine(BinaryOperator op, Expression left, Expression right) => op switch
    {
        BinaryOperator.Add => Expression.Add(left, right),
        BinaryOperator.Subtract => Expression.Subtract(left, right),
        BinaryOperator.Multiply => Expression.Multiply(left, right),
        BinaryOperator.Divide => Expression.Divide(left, right),
        BinaryOperator.Modulo => Expression.Modulo(left, right),
        BinaryOperator.ShiftLeft => Expression.LeftShift(left, Expression.Convert(right, typeof(int))),
        BinaryOperator.ShiftRight => Expression.RightShift(left, Expression.Convert(right, typeof(int))),
        BinaryOperator.BitAnd => Expression.And(left, right),
        BinaryOperator.BitOr => Expression.Or(left, right),
        BinaryOperator.BitXor => Expression.ExclusiveOr(left, right),
        BinaryOperator.Equal => Expression.Equal(left, right),
        BinaryOperator.NotEqual => Expression.NotEqual(left, right),
        BinaryOperator.Less => Expression.LessThan(left, right),
        BinaryOperator.LessOrEqual => Expression.LessThanOrEqual(left, right),
        BinaryOperator.Greater => Expression.GreaterThan(left, right),
        _ => Expression.GreaterThanOrEqual(left, right),
    };

    /// <summary>Whether machine arithmetic on two integers gives the language's result. To be quick, it says no to every division by -1.</summary>
    private static Expression IsExact(BinaryOperator op, Expression left, Expression right)
    {
        if (left is ConstantExpression && op is BinaryOperator.Add or BinaryOperator.Multiply)
            (left, right) = (right, left);
        return (op, (right as ConstantExpression)?.Value) switch
        {
            (BinaryOperator.Add, long addend and >= 0) => Expression.LessThanOrEqual(left, Literal(long.MaxValue - addend)),
            (BinaryOperator.Subtract, long amount and >= 0) => Expression.GreaterThanOrEqual(left, Literal(long.MinValue + amount)),
            (BinaryOperator.Add, _) => Call(typeof(Arithmetic), nameof(Arithmetic.SumOverflowed), left, right, Expression.Add(left, right)).Not(),
            (BinaryOperator.Subtract, _) => Call(typeof(Arithmetic), nameof(Arithmetic.DifferenceOverflowed), left, right, Expression.Subtract(left, right)).Not(),
            (BinaryOperator.Multiply, long factor and > 0) =>
                Expression.LessThanOrEqual(left, Literal(long.MaxValue / factor)).And(Expression.GreaterThanOrEqual(left, Literal(long.MinValue / factor))),
            (BinaryOperator.Multiply, _) => Call(typeof(Arithmetic), nameof(Arithmetic.ProductOverflows), left, right).Not(),
            (BinaryOperator.Divide or BinaryOperator.Modulo, long divisor) => Literal(divisor is not (0 or -1)),
            (BinaryOperator.Divide or BinaryOperator.Modulo, _) =>
                Expression.GreaterThan(Expression.Convert(Expression.Increment(right), typeof(ulong)), Literal(1UL)),
            _ => Literal(true),
        };
    }

    private static Expression EitherIsReal(Operand left, Operand right) =>
        left.Kinds == Kinds.Real || right.Kinds == Kinds.Real ? Literal(true)
        : !left.May(Kinds.Real) ? right.Is(Kinds.Real)
        : !right.May(Kinds.Real) ? left.Is(Kinds.Real)
        : left.Is(Kinds.Real).Or(right.Is(Kinds.Real));

    /// <summary>The integer in an operand that has been found not to be a real.</summary>
    private static Expression WholePart(Operand operand) => operand.Kinds == Kinds.Real ? operand.AsLong : (operand with { Kinds = operand.Kinds & Whole }).AsLong;

    private static Expression CompareNumbers(BinaryOperator op, Operand left, Operand right)
    {
        Expression onIntegers = Machine(op, WholePart(left), WholePart(right));
        if (left.IsOnly(Whole) && right.IsOnly(Whole))
            return onIntegers;
        Expression equal = Call(typeof(Comparison), nameof(Comparison.RealsEqual), left.AsDouble, right.AsDouble);
        Expression onReals = op == BinaryOperator.Equal ? equal : op == BinaryOperator.NotEqual ? equal.Not() : Machine(op, left.AsDouble, right.AsDouble);
        Expression isReal = EitherIsReal(left, right);
        return IsTrue(isReal) ? onReals : Expression.Condition(isReal, onReals, onIntegers);
    }

    private Expression? CompareOthers(BinaryOperator op, Operand left, Operand right)
    {
        if (op is not (BinaryOperator.Equal or BinaryOperator.NotEqual))
        {
            bool areStrings = left.Kinds == Kinds.String && right.Kinds == Kinds.String;
            return areStrings ? Machine(op, Call(typeof(Fast), nameof(Fast.CompareStrings), left.AsValue, right.AsValue), Literal(0)) : null;
        }

        Expression? equal = left.Kinds == Kinds.String && right.Kinds == Kinds.String ? StringsEqual(left, right)
            : unit.Body.Tiering.IsDialect099 && !(left.IsOnly(Kinds.Object) && right.IsOnly(Kinds.Object)) ? null
            : right.Kinds == Kinds.Null ? left.Is(Kinds.Null)
            : left.Code.Type == typeof(Instance) && right.Code.Type == typeof(Instance) ? Expression.ReferenceEqual(left.Code, right.Code)
            : (left.IsOnly(ComparedByIdentity) || right.IsOnly(ComparedByIdentity)) && !left.May(Kinds.Foreign) && !right.May(Kinds.Foreign) ? Expression.ReferenceEqual(left.AsValue.Get(nameof(Value.Ref)), right.AsValue.Get(nameof(Value.Ref)))
            : null;
        return op == BinaryOperator.Equal ? equal : equal?.Not();
    }

    private static Expression StringsEqual(Operand left, Operand right) =>
        right.Code is NewExpression { Arguments: [ConstantExpression { Value: string and [var only] }, _] }
            ? Call(typeof(Fast), nameof(Fast.IsCharacter), left.AsValue, Literal(only))
            : Call(typeof(Comparison), nameof(Comparison.StringsEqual), left.AsValue, right.AsValue);

    /// <summary>Where the error is common, it is raised as a script would, since a .NET exception costs microseconds.</summary>
    private void RaiseIfZero(BinaryOperator op, Operand divisor, int offset)
    {
        if (divisor.Code is not ConstantExpression || divisor.IntegerConstant == 0)
            unit.RaiseIf(divisor.AsDouble.Is(Literal(0.0)), Literal(Errors.ByZero(op)), offset);
    }

    private Operand Calculate(BinaryOperator op, Operand left, Operand right, Kinds seen, Node node)
    {
        Expression isReal = EitherIsReal(left, right);
        bool mayBeReal = left.May(Kinds.Real) || right.May(Kinds.Real);
        if (IsTrue(isReal) || (mayBeReal && seen == Kinds.Real && !unit.IsCareful))
        {
            unit.Bailouts.Unless(isReal);
            return OnReals(op, left, right);
        }

        if (seen == Kinds.Integer && !unit.IsGeneric)
        {
            unit.Bailouts.Unless(isReal.Not());
            (Expression first, Expression second) = (Code.Hold(WholePart(left)), Code.Hold(WholePart(right)));
            if (op == BinaryOperator.Multiply && !node.SawWideFactor && first is not ConstantExpression && second is not ConstantExpression)
                unit.Bailouts.Unless(Call(typeof(Arithmetic), nameof(Arithmetic.AreNarrow), first, second));
            else if (right.IntegerConstant != 1 || left.Identity is null || !Code.Facts.Holds(new CanStep(left.Identity, op)))
                unit.Bailouts.Unless(IsExact(op, first, second));
            return Operand.Of(Machine(op, first, second));
        }

        return OnEither(op, left, right, isReal);
    }

    /// <summary>Integers whose result does not fit are calculated as reals too.</summary>
    private Operand OnEither(BinaryOperator op, Operand left, Operand right, Expression isReal)
    {
        ParameterExpression result = Code.NewTemporary(typeof(Numeric));
        LabelTarget onReals = Expression.Label();
        LabelTarget end = Expression.Label();
        Code.JumpIf(isReal, onReals);
        (Expression first, Expression second) = (Code.Hold(WholePart(left)), Code.Hold(WholePart(right)));
        Code.JumpIf((op == BinaryOperator.Divide ? Call(typeof(Arithmetic), nameof(Arithmetic.QuotientFits), first, second) : IsExact(op, first, second)).Not(), onReals);
        Code.Assign(result, Code.Hold(Operand.Of(Machine(op, first, second))).In(typeof(Numeric), Kinds.Number));
        Code.Jump(end);
        Code.Mark(onReals);
        Code.Assign(result, OnReals(op, left, right).In(typeof(Numeric), Kinds.Number));
        Code.Mark(end);
        return new Operand(result, Kinds.Number);
    }

    private Operand OnIntegers(BinaryOperator op, Expression left, Expression right)
    {
        unit.Bailouts.Unless(IsExact(op, left, right));
        return Operand.Of(Machine(op, left, right));
    }

    private Operand OnReals(BinaryOperator op, Operand left, Operand right)
    {
        Expression second = Code.Hold(right.AsDouble);
        if (op == BinaryOperator.Divide)
            unit.Bailouts.Unless(Expression.NotEqual(second, Literal(0.0)));
        return Operand.Of(Machine(op, left.AsDouble, second));
    }
}
