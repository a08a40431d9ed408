using System.Dynamic;
using System.Globalization;
using System.Linq.Expressions;
using System.Reflection;

namespace Ferite.Languages.Hosting;

/// <summary>A script's function in a scope. Any DLR language can call it, and a host can convert it to a delegate.</summary>
internal abstract class Callable : DynamicObject
{
    public abstract object? Call(object?[] arguments);

    public override bool TryInvoke(InvokeBinder binder, object?[]? args, out object? result)
    {
        if (binder.CallInfo.ArgumentNames.Count > 0)
            throw new ArgumentTypeException($"{this} takes no named arguments");
        result = Call(args ?? []);
        return true;
    }

    public override bool TryConvert(ConvertBinder binder, out object? result)
    {
        result = binder.Type.IsSubclassOf(typeof(MulticastDelegate)) ? ToDelegate(binder.Type) : null;
        return result is not null;
    }

    private static T? ResultAs<T>(object? result) => result is null or T ? (T?)result : (T)Convert.ChangeType(result, typeof(T), CultureInfo.InvariantCulture);

    private Delegate ToDelegate(Type type)
    {
        MethodInfo signature = type.GetMethod(nameof(Action.Invoke))!;
        ParameterExpression[] parameters = [.. signature.GetParameters().Select(parameter => Expression.Parameter(parameter.ParameterType))];
        Expression arguments = Expression.NewArrayInit(typeof(object), parameters.Select(parameter => Expression.Convert(parameter, typeof(object))));
        Expression call = Expression.Call(Expression.Constant(this, typeof(Callable)), nameof(Call), null, arguments);
        return Expression.Lambda(type, signature.ReturnType == typeof(void) ? call : Expression.Call(typeof(Callable), nameof(ResultAs), [signature.ReturnType], call), parameters).Compile();
    }
}
