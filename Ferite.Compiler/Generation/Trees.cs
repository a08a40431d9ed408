using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Ferite.Compiler.Generation;

/// <summary>Shorthand for building expression trees. The methods named here are never overloaded.</summary>
internal static class Trees
{
    private static readonly MethodInfo UnsafeAs = typeof(Unsafe).GetMethod(nameof(Unsafe.As), 1, [typeof(object)])!;

    public static Expression Call(Type type, string method, params Expression[] arguments) => Expression.Call(type.GetMethod(method)!, arguments);

    public static Expression Call(this Expression target, string method, params Expression[] arguments) => Expression.Call(target, target.Type.GetMethod(method)!, arguments);

    public static Expression Get(Type type, string property) => Expression.Property(null, type.GetProperty(property)!);

    public static Expression Get(this Expression target, string member) =>
        target.Type.GetProperty(member) is { } property ? Expression.Property(target, property) : Expression.Field(target, target.Type.GetField(member)!);

    public static Expression New(Type type, params Expression[] arguments) => Expression.New(type.GetConstructors()[0], arguments);

    public static Expression At(this Expression array, int index) => Expression.ArrayAccess(array, Expression.Constant(index));

    /// <summary>Written as the JIT's own bounds check, which it then drops.</summary>
    public static Expression HasIndex(this Expression array, Expression index) =>
        Expression.LessThan(Expression.Convert(index, typeof(uint)), Expression.Convert(Expression.ArrayLength(array), typeof(uint)));

    /// <summary>A cast that is already known to hold, and costs nothing.</summary>
    public static Expression KnownAs(this Expression reference, Type type) => reference.Type == type ? reference : Expression.Call(UnsafeAs.MakeGenericMethod(type), reference);

    /// <summary>A reference to an object, without the checked cast that a typed constant brings.</summary>
    public static Expression Embed(object target) => Boxed(target).KnownAs(typeof(StrongBox<object>)).Get(nameof(StrongBox<object>.Value)).KnownAs(target.GetType());

    /// <summary>
    /// An object in a box of its own. A constant that appears three times is loaded at the start of every call,
    /// even if only cold code uses it.
    /// </summary>
    public static Expression Boxed(object target) => Expression.Constant(new StrongBox<object>(target), typeof(object));

    public static Expression Literal<T>(T value) => Expression.Constant(value, typeof(T));

    public static Expression IsNull(this Expression reference) => Expression.ReferenceEqual(reference, Expression.Constant(null));

    public static Expression IsNotNull(this Expression reference) => Expression.ReferenceNotEqual(reference, Expression.Constant(null));

    public static Expression Is(this Expression left, Expression right) => Expression.Equal(left, right);

    public static Expression And(this Expression left, Expression right) => IsTrue(left) ? right : IsTrue(right) ? left : Expression.AndAlso(left, right);

    public static Expression Or(this Expression? left, Expression right) => left is null ? right : Expression.OrElse(left, right);

    public static Expression Not(this Expression condition) => condition is ConstantExpression { Value: bool truth } ? Literal(!truth) : Expression.Not(condition);

    public static bool IsTrue(Expression condition) => condition is ConstantExpression { Value: true };
}
