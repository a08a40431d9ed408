using System.Linq.Expressions;
using System.Reflection;

namespace Ferite.Runtime.Modules;

internal enum NativeRole
{
    Frame,
    Block,
    Self,
    Argument,

    /// <summary>An array that the function changes in the caller's variable.</summary>
    Changed,
    Rest,
}

/// <summary>A C# parameter of a module's function, and how a ferite argument becomes one.</summary>
internal sealed class NativeParameter
{
    private readonly ParameterInfo _info;

    public NativeParameter(ParameterInfo info)
    {
        _info = info;
        Type = info.ParameterType;
        Role = Type == typeof(Frame) ? NativeRole.Frame
            : Type == typeof(Block) ? NativeRole.Block
            : Type == typeof(Value[]) ? NativeRole.Rest
            : Type == typeof(ArrayValue) && info.IsDefined(typeof(ChangedAttribute)) ? NativeRole.Changed
            : !Type.IsValueType && Type != typeof(string) && info.IsDefined(typeof(SelfAttribute)) ? NativeRole.Self
            : NativeRole.Argument;
    }

    public Type Type { get; }

    public NativeRole Role { get; }

    public bool IsOptional => _info.HasDefaultValue;

    public object? Default => _info.DefaultValue;

    /// <summary>The C# object that a parameter of a class type wants. Null passes only if the type is nullable.</summary>
    public object? Unwrap(Value value)
    {
        object? target = value.Ref is Instance { Native: { } peer } && Type.IsInstanceOfType(peer) ? peer : value.Ref;
        if (!value.IsNull && Type.IsInstanceOfType(target))
            return target;
        if (value.IsNull && new NullabilityInfoContext().Create(_info).WriteState == NullabilityState.Nullable)
            return null;
        string wanted = Type.GetCustomAttribute<FeriteClassAttribute>()?.FullName ?? (Type == typeof(Closure) ? "closure" : "ferite");
        throw Errors.Fail($"'{_info.Name}' must be {Errors.WithArticle(wanted)} object, not {Errors.Describe(value)}");
    }

    public Parameter Describe() => new(_info.Name ?? "value", ScriptType(), Role == NativeRole.Changed || Type == typeof(Reference));

    public object? Convert(Value value) =>
        Type == typeof(Value) ? value
        : Type == typeof(string) ? value.AsString
        : Type == typeof(long) ? value.AsLong
        : Type == typeof(double) ? value.AsDouble
        : Type == typeof(bool) ? value.IsTrue
        : Type == typeof(Reference) ? value.Ref as Reference ?? new TemporaryReference(value)
        : Unwrap(value);

    /// <summary>The same conversion as an expression, from a value or from its unboxed form.</summary>
    public Expression Convert(Expression argument)
    {
        if (argument.Type == Type && (Type.IsValueType || Type == typeof(ArrayValue)))
            return argument;
        if (argument.Type == typeof(long) && Type == typeof(double))
            return Expression.Convert(argument, Type);
        Expression value = ValueExpressions.ToValue(argument);
        return Type == typeof(Value) ? value
            : Type == typeof(string) ? Expression.Property(value, nameof(Value.AsString))
            : Type == typeof(long) ? Expression.Property(value, nameof(Value.AsLong))
            : Type == typeof(double) ? Expression.Property(value, nameof(Value.AsDouble))
            : Type == typeof(bool) ? Expression.Property(value, nameof(Value.IsTrue))
            : Type == typeof(ArrayValue) ? Expression.Convert(Expression.Field(value, nameof(Value.Ref)), Type)
            : Expression.Convert(Expression.Call(Expression.Constant(this), new Func<Value, object?>(Convert).Method, value), Type);
    }

    private DeclaredType ScriptType() =>
        Type == typeof(long) || Type == typeof(double) || Type == typeof(bool) ? DeclaredType.Number
        : Type == typeof(string) ? DeclaredType.String
        : Type == typeof(ArrayValue) ? DeclaredType.Array
        : Type == typeof(ScriptClass) ? DeclaredType.Class
        : Type == typeof(Namespace) ? DeclaredType.Namespace
        : Type == typeof(Value) || Type == typeof(Reference) ? _info.GetCustomAttribute<DeclaredAttribute>()?.Type ?? DeclaredType.Void
        : Type.IsValueType ? throw new NotSupportedException($"A module's function cannot take {Type}.")
        : DeclaredType.Object;
}
