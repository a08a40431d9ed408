using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Interop.Clr;

/// <summary>A property or field of a .NET object or type. It is reached by reflection until it is hot.</summary>
internal sealed class ClrMemberRule : MemberRule
{
    private const int UsesBeforeThunk = 500;

    private readonly MemberInfo _member;
    private readonly bool _holdsDelegate;
    private Func<object?, Value>? _getter;
    private Action<ScriptProgram, object?, Value>? _setter;
    private int _reads;
    private int _writes;

    private ClrMemberRule(Value sample, string name, MemberInfo member, Type type)
        : base(sample, name)
    {
        _member = member;
        _holdsDelegate = type.IsSubclassOf(typeof(Delegate));
        Converter = Converter.For(type);
        TargetType = sample.Ref is ClrType ? null : ArgumentShape.NaturalType(sample);
    }

    /// <summary>The class of the receiver, or null for a static member.</summary>
    public Type? TargetType { get; }

    public bool CanRead => _member is not PropertyInfo property || (property.GetGetMethod() is not null && !property.PropertyType.IsByRef);

    private Converter Converter { get; }

    private bool CanWrite => _member is FieldInfo { IsInitOnly: false, IsLiteral: false }
        || (_member is PropertyInfo property && property.GetSetMethod() is { } setter && !setter.ReturnParameter.GetRequiredCustomModifiers().Contains(typeof(IsExternalInit)));

    /// <summary>Null if the receiver has no property, field, event or nested type of the name.</summary>
    public static MemberRule? TryCreate(ClrPolicy policy, Value receiver, string name)
    {
        (Type type, bool isStatic) = ClrCalls.TypeOf(receiver);
        foreach (MemberInfo member in ClrMembers.Find<MemberInfo>(policy, type, isStatic, name))
        {
            switch (member)
            {
                case PropertyInfo property when property.GetIndexParameters().Length == 0 && Converter.IsSupported(property.PropertyType):
                    return new ClrMemberRule(receiver, name, member, property.PropertyType.IsByRef ? property.PropertyType.GetElementType()! : property.PropertyType);
                case FieldInfo field when Converter.IsSupported(field.FieldType):
                    return new ClrMemberRule(receiver, name, member, field.FieldType);
                case EventInfo signal:
                    return new EventRule(receiver, name, signal);
                case Type nested when isStatic:
                    bool sharesArguments = type.IsConstructedGenericType && nested.GetGenericArguments().Length == type.GenericTypeArguments.Length;
                    Value found = Value.Of(ClrType.Of(sharesArguments ? nested.MakeGenericType(type.GenericTypeArguments) : nested));
                    return new ComputedRule(receiver, name, (_, _) => found);
            }
        }

        return null;
    }

    public override Value Get(Frame frame, Value receiver)
    {
        object? target = TargetOf(frame, receiver);
        if (_getter is null && CanRead && ++_reads >= UsesBeforeThunk)
            _getter = CompileGetter();
        if (_getter is not null)
            return _getter(target);
        return Boundary.FromObject(_member is FieldInfo field
            ? field.GetValue(target)
            : (((PropertyInfo)_member).GetGetMethod() ?? throw Errors.Fail($"{Title} cannot be read")).Invoke(target, BindingFlags.DoNotWrapExceptions, null, null, null));
    }

    public override Value Set(Frame frame, Value receiver, Value value)
    {
        object? target = TargetOf(frame, receiver);
        if (_setter is not null)
            _setter(frame.Program, target, value);
        else if (!CanWrite)
            throw Errors.Fail($"{Title} is read-only");
        else if (_member is FieldInfo field)
            field.SetValue(target, Converter.ConvertOrFail(frame.Program, value));
        else
            ((PropertyInfo)_member).SetMethod!.Invoke(target, BindingFlags.DoNotWrapExceptions, null, [Converter.ConvertOrFail(frame.Program, value)], null);
        if (_setter is null && ++_writes >= UsesBeforeThunk && TargetType is not { IsValueType: true })
            _setter = CompileSetter();
        return value;
    }

    public override Reference Locate(Frame frame, Value receiver) => _holdsDelegate ? new DelegateReference(this, receiver) : new RuleReference(this, receiver);

    /// <summary>Reads the member of an expression of type <see cref="object"/>.</summary>
    public Expression EmitGet(Expression target) => Converter.EmitFrom(Access(target));

    private string Title => $"{TypeNames.Of(_member.DeclaringType!)}.{_member.Name}";

    private object? TargetOf(Frame frame, Value receiver) => TargetType is null ? null : ReceiverKind == Kinds.Foreign ? receiver.Ref : Boundary.ToObject(frame.Program, receiver);

    private MemberExpression Access(Expression target) => Expression.MakeMemberAccess(TargetType is null ? null : Expression.Convert(target, _member.DeclaringType!), _member);

    private Func<object?, Value> CompileGetter()
    {
        ParameterExpression target = Expression.Parameter(typeof(object));
        return Expression.Lambda<Func<object?, Value>>(ValueExpressions.ToValue(EmitGet(target)), target).Compile();
    }

    private Action<ScriptProgram, object?, Value> CompileSetter()
    {
        ParameterExpression program = Expression.Parameter(typeof(ScriptProgram));
        ParameterExpression target = Expression.Parameter(typeof(object));
        ParameterExpression value = Expression.Parameter(typeof(Value));
        return Expression.Lambda<Action<ScriptProgram, object?, Value>>(Expression.Assign(Access(target), Converter.Emit(program, value)), program, target, value).Compile();
    }
}
