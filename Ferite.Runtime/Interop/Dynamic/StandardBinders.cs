using System.Dynamic;
using System.Linq.Expressions;
using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Interop.Dynamic;

// The binders behind ObjectOperations, and behind what scripts do to dynamic objects. The DLR finds a binder's call
// site by equality, and its own binders do not define that, so the engine keeps one of each.

internal sealed class StandardGetMember(PlainOperations plain, string name, bool ignoreCase) : GetMemberBinder(name, ignoreCase)
{
    public override DynamicMetaObject FallbackGetMember(DynamicMetaObject target, DynamicMetaObject? errorSuggestion) =>
        StandardBinders.OwnMemberOr(target, Name, errorSuggestion) ?? MetaCalls.To(target, [], (self, _) => plain.GetMember(StandardBinders.Spelling(Name, IgnoreCase, self), self));
}

internal sealed class StandardSetMember(PlainOperations plain, string name, bool ignoreCase) : SetMemberBinder(name, ignoreCase)
{
    public override DynamicMetaObject FallbackSetMember(DynamicMetaObject target, DynamicMetaObject value, DynamicMetaObject? errorSuggestion) =>
        StandardBinders.OwnMemberOr(target, Name, errorSuggestion) ?? MetaCalls.To(target, [value], (self, given) => plain.SetMember(StandardBinders.Spelling(Name, IgnoreCase, self), self, given));
}

internal sealed class StandardDeleteMember(string name) : DeleteMemberBinder(name, ignoreCase: false)
{
    public override DynamicMetaObject FallbackDeleteMember(DynamicMetaObject target, DynamicMetaObject? errorSuggestion) =>
        errorSuggestion ?? MetaCalls.To(target, [], (_, _) => throw new MissingMemberException($"The member '{Name}' cannot be removed."), resultType: typeof(void));
}

internal sealed class StandardInvokeMember(PlainOperations plain, string name, bool ignoreCase, CallInfo call) : InvokeMemberBinder(name, ignoreCase, call)
{
    public override DynamicMetaObject FallbackInvokeMember(DynamicMetaObject target, DynamicMetaObject[] args, DynamicMetaObject? errorSuggestion) =>
        StandardBinders.OwnMemberOr(target, Name, errorSuggestion) ?? MetaCalls.To(target, args, (self, given) => plain.InvokeMember(StandardBinders.Spelling(Name, IgnoreCase, self), self, given));

    public override DynamicMetaObject FallbackInvoke(DynamicMetaObject target, DynamicMetaObject[] args, DynamicMetaObject? errorSuggestion) =>
        MetaCalls.To(target, args, plain.InvokeAny);
}

internal sealed class StandardInvoke(PlainOperations plain, CallInfo call) : InvokeBinder(call)
{
    public override DynamicMetaObject FallbackInvoke(DynamicMetaObject target, DynamicMetaObject[] args, DynamicMetaObject? errorSuggestion) =>
        errorSuggestion ?? MetaCalls.To(target, args, plain.Invoke);
}

internal sealed class StandardCreateInstance(PlainOperations plain, CallInfo call) : CreateInstanceBinder(call)
{
    public override DynamicMetaObject FallbackCreateInstance(DynamicMetaObject target, DynamicMetaObject[] args, DynamicMetaObject? errorSuggestion) =>
        errorSuggestion ?? MetaCalls.To(target, args, plain.Construct);
}

internal sealed class StandardUnaryOperation(PlainOperations plain, ExpressionType operation) : UnaryOperationBinder(operation)
{
    public override DynamicMetaObject FallbackUnaryOperation(DynamicMetaObject target, DynamicMetaObject? errorSuggestion) =>
        errorSuggestion ?? MetaCalls.To(target, [], (self, _) => plain.Unary(Operation, self), resultType: ReturnType);

    /// <summary>The DLR lets a rule give only an object, but a host may ask for a result of any type.</summary>
    public override T? BindDelegate<T>(CallSite<T> site, object[] args)
        where T : class => typeof(T).GenericTypeArguments is [_, var operand, var result] && !result.IsAssignableFrom(ReturnType)
        ? (T)(object)GetType().GetMethod(nameof(Typed))!.MakeGenericMethod(operand, result).CreateDelegate(typeof(T), this)
        : null;

    public TResult Typed<TOperand, TResult>(CallSite site, TOperand operand) => (TResult)plain.Convert(typeof(TResult), isExplicit: false, plain.Unary(Operation, operand))!;
}

internal sealed class StandardBinaryOperation(PlainOperations plain, ExpressionType operation) : BinaryOperationBinder(operation)
{
    public override DynamicMetaObject FallbackBinaryOperation(DynamicMetaObject target, DynamicMetaObject arg, DynamicMetaObject? errorSuggestion) =>
        errorSuggestion ?? MetaCalls.To(target, [arg], (self, given) => plain.Binary(Operation, self, given));

    /// <inheritdoc cref="StandardUnaryOperation.BindDelegate"/>
    public override T? BindDelegate<T>(CallSite<T> site, object[] args)
        where T : class => typeof(T).GenericTypeArguments is [_, var left, var right, var result] && result != typeof(object)
        ? (T)(object)GetType().GetMethod(nameof(Typed))!.MakeGenericMethod(left, right, result).CreateDelegate(typeof(T), this)
        : null;

    public TResult Typed<TLeft, TRight, TResult>(CallSite site, TLeft left, TRight right) =>
        (TResult)plain.Convert(typeof(TResult), isExplicit: false, Untyped.Target(Untyped, left, right))!;

    private CallSite<Func<CallSite, object?, object?, object?>> Untyped => field ??= CallSite<Func<CallSite, object?, object?, object?>>.Create(this);
}

internal sealed class StandardConvert(PlainOperations plain, Type type, bool isExplicit) : ConvertBinder(type, isExplicit)
{
    public override DynamicMetaObject FallbackConvert(DynamicMetaObject target, DynamicMetaObject? errorSuggestion) =>
        errorSuggestion ?? MetaCalls.To(target, [], (self, _) => plain.Convert(Type, Explicit, self), resultType: ReturnType);

    /// <summary><c>Execute&lt;int&gt;</c> is often a host's first call, and compiling a rule for it would take longer than all the rest.</summary>
    public override T? BindDelegate<T>(CallSite<T> site, object[] args)
        where T : class
    {
        if (NeedsRule(args[0]) || typeof(T).GenericTypeArguments is not [_, var source, var result] || source != typeof(object))
            return null;
        return (T)(object)GetType().GetMethod(nameof(ConvertPlain))!.MakeGenericMethod(result).CreateDelegate(typeof(T), this);
    }

    public TResult ConvertPlain<TResult>(CallSite site, object? value) =>
        NeedsRule(value) ? ((CallSite<Func<CallSite, object?, TResult>>)site).Update(site, value)
        : value is IDynamicMetaObjectProvider && !Type.IsInstanceOfType(value) ? (TResult)Converter.For(Type).Convert(ScriptOperations.ProgramOf(value), Boundary.FromObject(value))!
        : (TResult)plain.Convert(Type, Explicit, value)!;

    /// <summary>A dynamic object converts itself, but for ferite's own when they simply fit.</summary>
    private bool NeedsRule(object? value) => value is IDynamicMetaObjectProvider
        && !(value is FeriteArray or ScriptObject or SlotHolder or BoundMethod && Converter.For(Type).Accepts(Boundary.FromObject(value)));
}

/// <summary>The one binder of an engine for each operation.</summary>
internal sealed class StandardBinders(PlainOperations plain)
{
    private readonly Dictionary<(Type Binder, object Detail, object? More), DynamicMetaObjectBinder> _made = [];

    public GetMemberBinder GetMember(string name, bool ignoreCase) => Intern(name, ignoreCase, () => new StandardGetMember(plain, name, ignoreCase));

    public SetMemberBinder SetMember(string name, bool ignoreCase) => Intern(name, ignoreCase, () => new StandardSetMember(plain, name, ignoreCase));

    public DeleteMemberBinder DeleteMember(string name) => Intern(name, null, () => new StandardDeleteMember(name));

    public InvokeMemberBinder InvokeMember(string name, bool ignoreCase, CallInfo call) => Intern(name, (call, ignoreCase), () => new StandardInvokeMember(plain, name, ignoreCase, call));

    public InvokeBinder Invoke(CallInfo call) => Intern(call, null, () => new StandardInvoke(plain, call));

    public CreateInstanceBinder CreateInstance(CallInfo call) => Intern(call, null, () => new StandardCreateInstance(plain, call));

    public UnaryOperationBinder Unary(ExpressionType operation) => Intern(operation, null, () => new StandardUnaryOperation(plain, operation));

    public BinaryOperationBinder Binary(ExpressionType operation) => Intern(operation, null, () => new StandardBinaryOperation(plain, operation));

    public ConvertBinder Convert(Type type, bool isExplicit) => Intern(type, isExplicit ? type : null, () => new StandardConvert(plain, type, isExplicit));

    /// <summary>The name as an object spells it, for a host that has asked to ignore case.</summary>
    public static string Spelling(string name, bool ignoreCase, object? target)
    {
        if (!ignoreCase || target is null)
            return name;
        IEnumerable<string> names = ScriptOperations.MemberNames(target).Concat(ClrMembers.Names(target.GetType(), isStatic: false));
        return names.Contains(name) ? name : names.FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase)) ?? name;
    }

    /// <summary>A dynamic object's suggestion stands unless its class declares a member of the name, as in C#.</summary>
    public static DynamicMetaObject? OwnMemberOr(DynamicMetaObject target, string name, DynamicMetaObject? suggestion) =>
        suggestion is not null && target.LimitType.GetMember(name).Length == 0 ? suggestion : null;

    private T Intern<T>(object detail, object? more, Func<T> create)
        where T : DynamicMetaObjectBinder
    {
        lock (_made)
            return (T)(_made.TryGetValue((typeof(T), detail, more), out DynamicMetaObjectBinder? known) ? known : _made[(typeof(T), detail, more)] = create());
    }
}
