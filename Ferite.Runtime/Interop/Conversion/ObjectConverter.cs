using System.Collections;
using System.Dynamic;
using System.Linq.Expressions;
using System.Reflection;

namespace Ferite.Runtime.Interop.Conversion;

/// <summary>Converts to a class, an interface, a delegate or a structure.</summary>
internal sealed class ObjectConverter : Converter
{
    private const int ImplicitOperatorCost = 90;

    private readonly bool _isDelegate;

    public ObjectConverter(Type type)
        : base(type) => _isDelegate = type.IsSubclassOf(typeof(MulticastDelegate));

    private enum Route
    {
        None,
        AsItIs,
        Collection,

        /// <summary>A collection from a sequence that may be read only once, so its elements are checked as it is copied.</summary>
        Sequence,
        Delegate,
        Interface,
        Operator,
    }

    // Made on demand, because a collection's elements may be of its own type.
    private CollectionConverter? Collection => field ??= CollectionConverter.TryCreate(Type);

    public override int Cost(Value value) => Choose(value).Cost;

    public override bool Fits(Value value) => Choose(value).Route switch
    {
        Route.Collection => Collection!.Fits(ArrayOf(value)),
        Route.Operator => For(ImplicitOperator(value)!.GetParameters()[0].ParameterType).Fits(value),
        var route => route != Route.None,
    };

    public override object? Convert(ScriptProgram program, Value value) => Choose(value).Route switch
    {
        Route.Collection => Collection!.Convert(program, ArrayOf(value)),
        Route.Sequence => ConvertOrFail(program, ArrayOf(value)),
        Route.Delegate => Callback.ToDelegate(program, value, Type),
        Route.Interface => InterfaceProxy.For((ScriptObject)value.Ref!, Type),
        Route.Operator when ImplicitOperator(value) is { } conversion =>
            conversion.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [For(conversion.GetParameters()[0].ParameterType).Convert(program, value)], null),
        _ => Boundary.ToObject(program, value),
    };

    public override Expression Emit(Expression program, Expression value)
    {
        if (Type == typeof(string))
            return Expression.Condition(Expression.Property(value, nameof(Value.IsString)), Expression.Property(value, nameof(Value.AsString)), base.Emit(program, value));
        Expression reference = Expression.Field(value, nameof(Value.Ref));
        return Type == typeof(object) || Type.IsInterface || Type.IsAbstract
            ? base.Emit(program, value)
            : Expression.Condition(Expression.TypeEqual(reference, Type), Expression.Convert(reference, Type), base.Emit(program, value));
    }

    private static ArrayValue ArrayOf(Value value) => value.Ref as ArrayValue ?? ForeignCollections.ToArray((IEnumerable)value.Ref!);

    private (Route Route, int Cost) Choose(Value value)
    {
        if (value.IsNull || value.IsVoid)
            return Type.IsValueType ? (Route.None, Impossible) : (Route.AsItIs, Type == typeof(string) ? 0 : Type == typeof(object) ? 3 : 1);
        if (Type == typeof(object))
            return (Route.AsItIs, ToObjectCost);
        if (value.Ref is ArrayValue array && Collection?.Cost(array) is >= 0 and int elements)
            return (Route.Collection, elements);
        Type source = ArgumentShape.NaturalType(value);
        if (Type.IsAssignableFrom(source))
            return (Route.AsItIs, source == Type ? 0 : !value.Is(Kinds.Foreign) ? 50 : Type.IsInterface ? 20 : Math.Min(Distance(ClrMembers.Surface(source)), 19));
        if (_isDelegate && DelegateCost(value) is >= 0 and int callable)
            return (Route.Delegate, callable);
        if (Type.IsInterface && value.Ref is ScriptObject target && InterfaceProxy.CanServe(target, Type))
            return (Route.Interface, 40);
        if (value.Is(Kinds.Foreign) && value.Ref is IEnumerable && Collection is not null)
            return value.Ref is ICollection ? (Route.Collection, 80) : (Route.Sequence, 85);
        return ImplicitOperator(value) is { } conversion
            ? (Route.Operator, ImplicitOperatorCost + For(conversion.GetParameters()[0].ParameterType).Cost(value))
            : (Route.None, Impossible);
    }

    private int Distance(Type source) => source == Type ? 0 : 1 + Distance(source.BaseType ?? Type);

    /// <summary>A closure may leave out trailing parameters, but a delegate with as many as it has is closer.</summary>
    private int DelegateCost(Value value)
    {
        MethodInfo invoke = Type.GetMethod(nameof(Action.Invoke))!;
        ParameterInfo[] parameters = invoke.GetParameters();
        if (!IsSupported(invoke.ReturnType) || !Array.TrueForAll(parameters, parameter => IsSupported(parameter.ParameterType)))
            return Impossible;

        // What a closure will return is unknown, so the result type that takes the most is best.
        int result = invoke.ReturnType == typeof(object) ? 0 : invoke.ReturnType == typeof(void) ? 1 : invoke.ReturnType == typeof(double) ? 2 : 3;
        return value.Ref switch
        {
            Closure { Code.Signature: var signature } =>
                signature.TakesCount(parameters.Length) ? 10 + result : signature.Parameters.Length < parameters.Length ? 20 + 4 * parameters.Length + result : Impossible,
            FunctionGroup group => Array.Exists(group.Functions, function => function.Signature.TakesCount(parameters.Length)) ? 10 + result : Impossible,
            ScriptObject target => MemberSearch.HasFunction(target.Class, isStatic: false, "invoke") ? 30 + result : Impossible,
            BoundMethod or Delegate or (IDynamicMetaObjectProvider and not Container) => 30 + parameters.Length + result,
            _ => Impossible,
        };
    }

    private MethodInfo? ImplicitOperator(Value value)
    {
        const BindingFlags Declared = BindingFlags.Public | BindingFlags.Static;
        Type source = ArgumentShape.NaturalType(value);
        bool Takes(Type parameter) => parameter.IsAssignableFrom(source) || (parameter.IsPrimitive && For(parameter).Cost(value) >= 0);
        return Type.GetMember("op_Implicit", Declared).Concat(source.GetMember("op_Implicit", Declared)).OfType<MethodInfo>()
            .Where(method => method.ReturnType == Type && Takes(method.GetParameters()[0].ParameterType))
            .MinBy(method => For(method.GetParameters()[0].ParameterType).Cost(value));
    }
}
