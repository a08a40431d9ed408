using System.Linq.Expressions;
using Ferite.Languages.Scribble.Generation;
using Ferite.Languages.Scribble.Syntax;
using Ferite.Languages.Syntax;

namespace Ferite.Languages.Scribble.Checking;

/// <summary>Which types each operator takes, and what it does with them. Nothing is ever converted.</summary>
internal sealed class OperatorChecker(FunctionScope scope)
{
    public Expression Infix(Token mark, Expression left, Expression right) => mark.Text switch
    {
        "and" or "or" when left.Type != typeof(bool) || right.Type != typeof(bool) => throw Mismatch(mark, "two bools", left, right),
        "and" => Expression.AndAlso(left, right),
        "or" => Expression.OrElse(left, right),
        "=" or "!=" => Equality(mark, left, right),
        _ when left.Type != right.Type || !Types.IsNumber(left.Type) => throw Mismatch(mark, "two numbers of the same type", left, right),
        "+" => Expression.Add(left, right),
        "-" => Expression.Subtract(left, right),
        "*" => Expression.Multiply(left, right),
        "/" => left.Type == typeof(int) ? Guarded.Divide(scope.SiteOf(mark), left, right) : Expression.Divide(left, right),
        "<" => Expression.LessThan(left, right),
        "<=" => Expression.LessThanOrEqual(left, right),
        ">" => Expression.GreaterThan(left, right),
        _ => Expression.GreaterThanOrEqual(left, right),
    };

    public Expression Prefix(Token mark, Expression operand) => mark.Text switch
    {
        "-" => Types.IsNumber(operand.Type) ? Expression.Subtract(Expression.Default(operand.Type), operand) : throw Mismatch(mark, "a number", operand),
        "!" => operand.Type == typeof(bool) ? Expression.Not(operand) : throw Mismatch(mark, "a bool", operand),
        _ => operand.Type.IsArray || operand.Type == typeof(string) ? Guarded.Length(scope.SiteOf(mark), operand) : throw Mismatch(mark, "an array or a string", operand),
    };

    public Expression Increment(Increment increment, ParameterExpression variable) => (increment.Token.Text, increment.IsPrefix) switch
    {
        _ when variable.Type != typeof(int) => throw Mismatch(increment.Token, "an int", variable),
        ("++", true) => Expression.PreIncrementAssign(variable),
        ("++", false) => Expression.PostIncrementAssign(variable),
        (_, true) => Expression.PreDecrementAssign(variable),
        (_, false) => Expression.PostDecrementAssign(variable),
    };

    /// <summary>Strings compare by their text; arrays and structures by identity.</summary>
    private Expression Equality(Token mark, Expression left, Expression right)
    {
        Type type = left.Type == Types.Nil ? right.Type : left.Type;
        if (type == typeof(void) || !Types.Fits(left.Type, type) || !Types.Fits(right.Type, type))
            throw Mismatch(mark, "two values of the same type", left, right);
        return Expression.MakeBinary(mark.Text == "=" ? ExpressionType.Equal : ExpressionType.NotEqual, Types.As(left, type), Types.As(right, type));
    }

    private CompileException Mismatch(Token mark, string wanted, params Expression[] operands) => scope.Package.Error(
        mark,
        $"'{mark.Text}' needs {wanted}, not {string.Join(" and ", operands.Select(operand => Types.NameOf(operand.Type)))}"
        + (mark.Text == "+" && operands[0].Type == typeof(string) ? "; join strings with sys.Concat" : ""));
}
