using System.Linq.Expressions;
using System.Reflection;
using Ferite.Languages.Scribble.Execution;

namespace Ferite.Languages.Scribble.Generation;

/// <summary>
/// Trees for the operations that can fail. Each tests for itself what the CLR would, so that the error has a place;
/// the JIT then drops its own test.
/// </summary>
internal static class Guarded
{
    public static Expression Fail(Site site, string cause, Type type) =>
        Expression.Throw(Expression.Call(typeof(Faults), nameof(Faults.Because), null, Expression.Constant(site), Expression.Constant(cause)), type);

    public static Expression Element(Site site, Expression array, Expression index, Expression? value) => WithOperands([array, index, value], held => Expression.Block(
        Expression.IfThen(
            Expression.OrElse(IsNil(held[0]), Expression.GreaterThanOrEqual(Expression.Convert(held[1], typeof(uint)), Expression.Convert(Expression.ArrayLength(held[0]), typeof(uint)))),
            Expression.Throw(Expression.Call(typeof(Faults), nameof(Faults.BadIndex), null, Expression.Constant(site), held[0], held[1]))),
        value is null ? Expression.ArrayIndex(held[0], held[1]) : Expression.Assign(Expression.ArrayAccess(held[0], held[1]), held[2])));

    public static Expression Field(Site site, Expression owner, FieldInfo field, Expression? value) => WithOperands([owner, value], held => Expression.Block(
        Expression.IfThen(IsNil(held[0]), Fail(site, $"the structure is nil, so it has no field '{field.Name}'", typeof(void))),
        value is null ? Expression.Field(held[0], field) : Expression.Assign(Expression.Field(held[0], field), held[1])));

    public static Expression Length(Site site, Expression sequence) => WithOperands([sequence], held => Expression.Block(
        Expression.IfThen(IsNil(held[0]), Fail(site, "nil has no length", typeof(void))),
        sequence.Type.IsArray ? Expression.ArrayLength(held[0]) : Expression.Property(held[0], nameof(string.Length))));

    public static Expression Divide(Site site, Expression left, Expression right) => right is ConstantExpression { Value: > 0 }
        ? Expression.Divide(left, right)
        : Expression.Call(typeof(Faults), nameof(Faults.Divide), null, Expression.Constant(site), left, right);

    public static Expression NewArray(Expression run, Site site, Expression length, Type element) => WithOperands([length], held => Expression.Condition(
        Expression.LessThan(Expression.Convert(held[0], typeof(uint)), Expression.Constant(Faults.SmallArray)),
        Expression.NewArrayBounds(element, held[0]),
        Expression.Call(typeof(Faults), nameof(Faults.NewArray), [element], run, Expression.Constant(site), held[0])));

    public static Expression NewStruct(Type type, FieldInfo[] fields, Expression[] values) =>
        WithOperands(values, held => Expression.MemberInit(Expression.New(type), fields.Zip(held, Expression.Bind)));

    private static Expression IsNil(Expression reference) => Expression.ReferenceEqual(reference, Expression.Constant(null));

    /// <summary>Evaluates operands once, from left to right, so that each can be used several times.</summary>
    private static Expression WithOperands(Expression?[] operands, Func<Expression[], Expression> use)
    {
        Expression[] given = [.. operands.OfType<Expression>()];
        int lastWithEffects = Array.FindLastIndex(given, operand => operand is not (ParameterExpression or ConstantExpression));
        ParameterExpression[] temporaries = [.. given.Take(lastWithEffects + 1).Select(operand => Expression.Variable(operand.Type))];
        return Expression.Block(temporaries, [.. temporaries.Zip(given, Expression.Assign), use([.. temporaries, .. given.Skip(temporaries.Length)])]);
    }
}
