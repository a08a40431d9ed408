using System.Collections;
using System.Dynamic;
using System.Linq.Expressions;
using Microsoft.Scripting;
using Microsoft.Scripting.Runtime;

namespace Ferite.Runtime.Interop.Dynamic;

/// <summary>Uses objects that bind their own operations. A <c>using</c> block goes to them as the last argument.</summary>
internal static class DynamicObjects
{
    // In the order of BinaryOperator.
    private static readonly ExpressionType[] Operators =
    [
        ExpressionType.Add, ExpressionType.Subtract, ExpressionType.Multiply, ExpressionType.Divide, ExpressionType.Modulo, ExpressionType.LeftShift,
        ExpressionType.RightShift, ExpressionType.And, ExpressionType.Or, ExpressionType.ExclusiveOr, ExpressionType.Equal, ExpressionType.NotEqual,
        ExpressionType.LessThan, ExpressionType.LessThanOrEqual, ExpressionType.GreaterThan, ExpressionType.GreaterThanOrEqual,
    ];

    /// <summary>The operator of an operation or of its compound assignment.</summary>
    public static BinaryOperator? OperatorFor(ExpressionType operation) =>
        Array.IndexOf(Operators, operation) is >= 0 and int index ? (BinaryOperator)index
        : operation.ToString() is var name && name.EndsWith("Assign", StringComparison.Ordinal) && Enum.TryParse(name[..^"Assign".Length], out ExpressionType plain) ? OperatorFor(plain)
        : null;

    /// <summary>
    /// The binders for an object, or null for a plain .NET one. Python's lists and dictionaries are plain classes,
    /// but only Python's own binders know their methods.
    /// </summary>
    public static DynamicOperations? OperationsFor(Frame frame, object target)
    {
        Engine engine = frame.Program.Engine;
        if (engine.Policy.IsSandbox && IsPython(target))
            throw Errors.Fail("the sandbox does not allow objects of other languages");
        if (PythonObjects.OperationsFor(engine, target) is { } python)
            return python;
        if (target is not IDynamicMetaObjectProvider)
            return null;
        engine.Policy.RequireInstance(target.GetType());
        return engine.Language.Operations;
    }

    public static CallRule ResolveCall(DynamicOperations operations, CallForm form, string name, Value receiver) => new HandledCallRule(receiver, (frame, target, given) =>
    {
        object?[] arguments = Boundary.ToObjects(frame.Program, ClrCallRule.AllArguments(frame, default, given, isExtension: false), IsPython(target));
        if (form != CallForm.Method)
            return Boundary.FromObject(form == CallForm.Construct && !IsPython(target) ? operations.CreateInstance(target, arguments) : operations.Invoke(target, arguments));

        // Python's own classes are iterable by protocol, not by interface.
        if (name is "each" or "toArray" && given.IsEmpty && IsPython(target) && !operations.ContainsMember(target, name) && operations.TryConvertTo(target, out IEnumerable? items))
            return name == "each" ? ForeignCollections.Each(frame, items!, new Block(frame.Block)) : (Value)ForeignCollections.ToArray(items!);

        // What a module holds decides how it is called, since it may belong to any language.
        return target is Scope
            ? Dispatch.Run(frame, CallForm.Invoke, GetMember(frame, operations, target, name), name, new Block(frame.Block), given.ToArray())
            : Boundary.FromObject(InvokeMember(frame, operations, target, name, arguments));
    });

    /// <summary>Whether a call is one of LINQ's on a collection that is built into Python, none of whose own methods has a capital.</summary>
    public static bool IsLinq(Frame frame, object target, string name) =>
        target is IEnumerable && IsPython(target) && !target.GetType().Assembly.IsDynamic && name is [>= 'A' and <= 'Z', ..] && frame.Program.Extensions.Named(name).Length > 0;

    public static Value GetMember(Frame frame, DynamicOperations operations, object target, string name) => Boundary.FromObject(
        IsPython(target) ? PythonObjects.GetMember(frame.Program.Engine, operations, target, name)
        : target is not Scope ? operations.GetMember(target, name)
        : operations.TryGetMember(target, name, out object? member) ? member
        : throw Errors.Fail($"the module has no member '{name}'{UnknownName.Suggest(name, operations.GetMemberNames(target))}"));

    public static Value GetIndex(Frame frame, DynamicOperations operations, object target, Value subscript) => Boundary.FromObject(IsPython(target)
        ? InvokeMember(frame, operations, target, "__getitem__", Outside(frame, target, subscript))
        : frame.Program.Engine.IndexSites.Get(target, Outside(frame, target, subscript)));

    public static void SetIndex(Frame frame, DynamicOperations operations, object target, Value subscript, Value value)
    {
        if (IsPython(target))
            InvokeMember(frame, operations, target, "__setitem__", Outside(frame, target, subscript), Outside(frame, target, value));
        else
            frame.Program.Engine.IndexSites.Set(target, Outside(frame, target, subscript), Outside(frame, target, value));
    }

    public static Value? Binary(Frame frame, DynamicOperations operations, BinaryOperator op, Value left, Value right)
    {
        object foreign = left.Is(Kinds.Foreign) ? left.Ref! : right.Ref!;
        if (op is BinaryOperator.Equal or BinaryOperator.NotEqual && right.Ref is ArrayValue && foreign is ICollection)
            return PythonArrays.AreEqual(right, left) == (op == BinaryOperator.Equal);
        try
        {
            return Boundary.FromObject(operations.DoOperation<object?, object?, object?>(Operators[(int)op], Outside(frame, foreign, left), Outside(frame, foreign, right)));
        }
        catch (ArgumentTypeException) when (op.IsComparison())
        {
            // Values of different types compare as false.
            return null;
        }
    }

    public static Value Negate(DynamicOperations operations, object target) => Boundary.FromObject(operations.DoOperation<object, object?>(ExpressionType.Negate, target));

    public static bool IsInstanceOf(Frame frame, Value value, object type) =>
        IsPython(type) && OperationsFor(frame, type) is { } operations && PythonObjects.IsInstanceOf(frame.Program.Engine, operations, Outside(frame, type, value), type);

    /// <summary>Python's <c>str</c> of one of its objects; null for any other.</summary>
    public static string? TextOf(Frame frame, object target) =>
        IsPython(target) && OperationsFor(frame, target) is { } operations ? PythonObjects.TextOf(frame.Program.Engine, operations, target) : null;

    public static object? Outside(Frame frame, object target, Value value) => Boundary.ToObject(frame.Program, value, compact: IsPython(target) || target is Scope);

    /// <summary>Whether a binder belongs to a language that has int and BigInteger but no long.</summary>
    public static bool WantsCompactIntegers(DynamicMetaObjectBinder binder) => IsPython(binder);

    private static object? InvokeMember(Frame frame, DynamicOperations operations, object target, string name, params object?[] arguments) =>
        IsPython(target) ? PythonObjects.Call(frame.Program.Engine, operations, target, name, arguments) : operations.InvokeMember(target, name, arguments);

    private static bool IsPython(object target) => PythonObjects.IsPython(target);
}

internal sealed class DynamicMemberRule(Value sample, string name, DynamicOperations operations) : MemberRule(sample, name)
{
    public override Value Get(Frame frame, Value receiver) => DynamicObjects.GetMember(frame, operations, receiver.Ref!, Name);

    public override Value Set(Frame frame, Value receiver, Value value)
    {
        operations.SetMember(receiver.Ref, Name, DynamicObjects.Outside(frame, receiver.Ref!, value));
        return value;
    }

    public override Reference Locate(Frame frame, Value receiver) => new RuleReference(this, receiver);
}
