using System.Dynamic;
using System.Linq.Expressions;
using System.Reflection;
using Microsoft.Scripting;
using Microsoft.Scripting.Runtime;

namespace Ferite.Runtime.Interop.Dynamic;

/// <summary>Uses objects that bind their own operations. A <c>using</c> block goes to them as the last argument.</summary>
internal static class DynamicObjects
{
    private const string Python = "IronPython";

    // In the order of BinaryOperator.
    private static readonly ExpressionType[] Operators =
    [
        ExpressionType.Add, ExpressionType.Subtract, ExpressionType.Multiply, ExpressionType.Divide, ExpressionType.Modulo, ExpressionType.LeftShift,
        ExpressionType.RightShift, ExpressionType.And, ExpressionType.Or, ExpressionType.ExclusiveOr, ExpressionType.Equal, ExpressionType.NotEqual,
        ExpressionType.LessThan, ExpressionType.LessThanOrEqual, ExpressionType.GreaterThan, ExpressionType.GreaterThanOrEqual,
    ];

    public static BinaryOperator? OperatorFor(ExpressionType operation) => Array.IndexOf(Operators, operation) is >= 0 and int index ? (BinaryOperator)index : null;

    /// <summary>
    /// The binders for an object, or null for a plain .NET one. Python's lists and dictionaries are plain classes,
    /// but only Python's own binders know their methods.
    /// </summary>
    public static DynamicOperations? OperationsFor(Frame frame, object target)
    {
        Engine engine = frame.Program.Engine;
        if (IsPython(target))
        {
            if (engine.Policy.IsSandbox)
                throw Errors.Fail("the sandbox does not allow objects of other languages");
            if (engine.Language.DomainManager.TryGetLanguage(Python, out LanguageContext? python))
                return python.Operations;
        }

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

        // What a module holds decides how it is called, since it may belong to any language.
        return target is Scope
            ? Dispatch.Run(frame, CallForm.Invoke, Boundary.FromObject(operations.GetMember(target, name)), name, new Block(frame.Block), given.ToArray())
            : Boundary.FromObject(IsPython(target) ? operations.Invoke(operations.GetMember(target, name), arguments) : operations.InvokeMember(target, name, arguments));
    });

    public static Value GetIndex(Frame frame, DynamicOperations operations, object target, Value subscript) => Boundary.FromObject(IsPython(target)
        ? operations.InvokeMember(target, "__getitem__", Outside(frame, target, subscript))
        : frame.Program.Engine.IndexSites.Get(target, Outside(frame, target, subscript)));

    public static void SetIndex(Frame frame, DynamicOperations operations, object target, Value subscript, Value value)
    {
        if (IsPython(target))
            operations.InvokeMember(target, "__setitem__", Outside(frame, target, subscript), Outside(frame, target, value));
        else
            frame.Program.Engine.IndexSites.Set(target, Outside(frame, target, subscript), Outside(frame, target, value));
    }

    public static Value? Binary(Frame frame, DynamicOperations operations, BinaryOperator op, Value left, Value right)
    {
        object foreign = left.Is(Kinds.Foreign) ? left.Ref! : right.Ref!;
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
        IsPython(type) && OperationsFor(frame, type) is { } operations && operations.TryGetMember(operations.GetMember(type, "__class__"), "__instancecheck__", out object? check)
        && operations.Invoke(check, type, Outside(frame, type, value)) is true;

    /// <summary>Python's <c>str</c> of one of its objects; null for any other.</summary>
    public static string? TextOf(Frame frame, object target) =>
        IsPython(target) && OperationsFor(frame, target) is { } operations ? operations.InvokeMember("{0!s}", "format", target) as string : null;

    public static object? Outside(Frame frame, object target, Value value) => Boundary.ToObject(frame.Program, value, compact: IsPython(target) || target is Scope);

    /// <summary>Whether a binder belongs to a language that has int and BigInteger but no long.</summary>
    public static bool WantsCompactIntegers(DynamicMetaObjectBinder binder) => IsPython(binder);

    private static bool IsPython(object target) => target.GetType().Namespace is { } space && space.StartsWith(Python, StringComparison.Ordinal) && target is not MemberInfo;
}

internal sealed class DynamicMemberRule(Value sample, string name, DynamicOperations operations) : MemberRule(sample, name)
{
    public override Value Get(Frame frame, Value receiver) => Boundary.FromObject(operations.GetMember(receiver.Ref, Name));

    public override Value Set(Frame frame, Value receiver, Value value)
    {
        operations.SetMember(receiver.Ref, Name, DynamicObjects.Outside(frame, receiver.Ref!, value));
        return value;
    }

    public override Reference Locate(Frame frame, Value receiver) => new RuleReference(this, receiver);
}
