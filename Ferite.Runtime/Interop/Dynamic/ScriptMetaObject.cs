using System.Dynamic;
using System.Linq.Expressions;

namespace Ferite.Runtime.Interop.Dynamic;

/// <summary>How C#'s <c>dynamic</c> and other languages see ferite's objects, closures, classes, namespaces, functions and arrays.</summary>
internal sealed class ScriptMetaObject(Expression expression, object value) : DynamicMetaObject(expression, BindingRestrictions.Empty, value)
{
    public override DynamicMetaObject BindGetMember(GetMemberBinder binder) =>
        MetaCalls.To(this, [], Named(binder, binder.Name, binder.IgnoreCase, null, site => site.GetMember), binder.FallbackGetMember(this));

    public override DynamicMetaObject BindSetMember(SetMemberBinder binder, DynamicMetaObject value) =>
        MetaCalls.To(this, [value], Named(binder, binder.Name, binder.IgnoreCase, null, site => site.SetMember), binder.FallbackSetMember(this, value));

    public override DynamicMetaObject BindInvokeMember(InvokeMemberBinder binder, DynamicMetaObject[] args) =>
        MetaCalls.To(this, args, Named(binder, binder.Name, binder.IgnoreCase, binder.CallInfo, site => site.InvokeMember), binder.FallbackInvokeMember(this, args));

    public override DynamicMetaObject BindInvoke(InvokeBinder binder, DynamicMetaObject[] args) =>
        MetaCalls.To(this, args, new ScriptOperations(binder, "invoke", binder.CallInfo).Invoke);

    public override DynamicMetaObject BindCreateInstance(CreateInstanceBinder binder, DynamicMetaObject[] args) =>
        MetaCalls.To(this, args, new ScriptOperations(binder, "constructor", binder.CallInfo).Construct);

    public override DynamicMetaObject BindGetIndex(GetIndexBinder binder, DynamicMetaObject[] indexes) => Value is FeriteArray && indexes.Length == 1
        ? MetaCalls.To(this, indexes, new ScriptOperations(binder, "[]").GetIndex, binder.FallbackGetIndex(this, indexes))
        : base.BindGetIndex(binder, indexes);

    public override DynamicMetaObject BindConvert(ConvertBinder binder) => binder.Type.IsInstanceOfType(Value)
        ? base.BindConvert(binder)
        : MetaCalls.To(this, [], new ScriptOperations(binder, "convert").ConversionTo(binder.Type), binder.FallbackConvert(this), binder.ReturnType);

    public override DynamicMetaObject BindUnaryOperation(UnaryOperationBinder binder) => binder.Operation is ExpressionType.IsTrue or ExpressionType.IsFalse
        ? MetaCalls.To(this, [], (target, _) => Boundary.FromObject(target).IsTrue == (binder.Operation == ExpressionType.IsTrue), resultType: binder.ReturnType)
        : base.BindUnaryOperation(binder);

    public override DynamicMetaObject BindBinaryOperation(BinaryOperationBinder binder, DynamicMetaObject arg) => binder.Operation switch
    {
        ExpressionType.Equal or ExpressionType.NotEqual when Value is FeriteArray => MetaCalls.To(
            this, [arg], (target, other) => PythonArrays.AreEqual(Boundary.FromObject(target), Boundary.FromObject(other[0])) == (binder.Operation == ExpressionType.Equal)),
        ExpressionType.Add or ExpressionType.AddAssign when Value is FeriteArray && DynamicObjects.WantsCompactIntegers(binder) =>
            MetaCalls.To(this, [arg], (target, other) => PythonArrays.Concatenate((FeriteArray)target!, other[0])),
        _ => base.BindBinaryOperation(binder, arg),
    };

    public override IEnumerable<string> GetDynamicMemberNames() => ScriptOperations.MemberNames(Value!);

    private static Func<object?, object?[], object?> Named(
        DynamicMetaObjectBinder binder, string name, bool ignoreCase, CallInfo? call, Func<ScriptOperations, Func<object?, object?[], object?>> operation) => ignoreCase
        ? (target, arguments) => operation(new ScriptOperations(binder, StandardBinders.Spelling(name, ignoreCase, target), call))(target, arguments)
        : operation(new ScriptOperations(binder, name, call));
}
