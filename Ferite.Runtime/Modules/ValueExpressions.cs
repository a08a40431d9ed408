using System.Linq.Expressions;
using System.Reflection;

namespace Ferite.Runtime.Modules;

/// <summary>Expression trees that make a <see cref="Value"/> from its unboxed forms.</summary>
internal static class ValueExpressions
{
    private static readonly MethodInfo Of = typeof(Value).GetMethod(nameof(Value.Of))!;

    public static Expression ToValue(Expression unboxed) =>
        unboxed.Type == typeof(Value) ? unboxed
        : unboxed.Type.IsValueType ? Expression.Convert(unboxed, typeof(Value))
        : Expression.Call(Of, unboxed);
}
