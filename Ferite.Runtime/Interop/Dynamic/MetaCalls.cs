using System.Dynamic;
using System.Linq.Expressions;

namespace Ferite.Runtime.Interop.Dynamic;

/// <summary>Builds DLR rules that hand the whole operation to a C# delegate, guarded only by the target's type.</summary>
internal static class MetaCalls
{
    /// <summary>What a delegate returns to leave the operation to the binder that asked.</summary>
    public static object Declined { get; } = new();

    public static DynamicMetaObject To(
        DynamicMetaObject target, DynamicMetaObject[] arguments, Func<object?, object?[], object?> operation, DynamicMetaObject? fallback = null, Type? resultType = null)
    {
        static Expression Boxed(DynamicMetaObject value) => Expression.Convert(value.Expression, typeof(object));
        resultType ??= typeof(object);
        ParameterExpression result = Expression.Variable(typeof(object));
        Expression call = Expression.Invoke(Expression.Constant(operation), Boxed(target), Expression.NewArrayInit(typeof(object), arguments.Select(Boxed)));
        Expression typed = resultType == typeof(void) ? Expression.Empty() : Expression.Convert(result, resultType);
        Expression outcome = fallback is null ? typed : Expression.Condition(
            Expression.ReferenceEqual(result, Expression.Constant(Declined, typeof(object))),
            resultType == typeof(void) || fallback.Expression.Type == resultType ? fallback.Expression : Expression.Convert(fallback.Expression, resultType),
            typed,
            resultType);
        BindingRestrictions restrictions = Restrict(target).Merge(BindingRestrictions.Combine(arguments)).Merge(fallback?.Restrictions ?? BindingRestrictions.Empty);
        return new DynamicMetaObject(Expression.Block([result], Expression.Assign(result, call), outcome), restrictions);
    }

    /// <summary>A target with no value yet is the result of an earlier step, and any type may come.</summary>
    private static BindingRestrictions Restrict(DynamicMetaObject target) => target.Restrictions.Merge(
        !target.HasValue ? BindingRestrictions.Empty
        : target.Value is null ? BindingRestrictions.GetInstanceRestriction(target.Expression, null)
        : BindingRestrictions.GetTypeRestriction(target.Expression, target.Value.GetType()));
}
