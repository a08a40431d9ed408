using System.Dynamic;
using Microsoft.Scripting.Runtime;

namespace Ferite.Runtime.Interop;

/// <summary>
/// Operations on objects that are not ferite's. A dynamic object, or one of another language, answers through the
/// DLR's standard binders; any other through its public .NET members.
/// </summary>
internal static class Foreign
{
    public static MemberRule ResolveMember(Frame frame, Value receiver, string name)
    {
        if (receiver.Ref is ClrNamespace)
            return new NamespaceMemberRule(receiver, name);
        return DynamicObjects.OperationsFor(frame, receiver.Ref!) is { } operations ? new DynamicMemberRule(receiver, name, operations) : ResolveClrMember(frame, receiver, name);
    }

    public static MemberRule ResolveClrMember(Frame frame, Value receiver, string name)
    {
        ClrPolicy policy = frame.Program.Engine.Policy;
        if (ClrCalls.MeansStatic(frame, receiver, name))
            return new StaticMemberRule(receiver, name);
        if (name is "Result" or "result" && Tasks.HasResult(ArgumentShape.NaturalType(receiver)))
            return new ComputedRule(receiver, name, (frame, task) => Tasks.Wait(frame, task.Ref!));
        if (ClrMemberRule.TryCreate(policy, receiver, name) is { } rule)
            return rule;
        (Type type, bool isStatic) = ClrCalls.TypeOf(receiver);
        if (ClrMembers.Find<System.Reflection.MethodInfo>(policy, type, isStatic, name).Length > 0)
            return new ComputedRule(receiver, name, (frame, target) => Value.Of(new BoundMethod(frame.Program, target, name)));
        FeriteException Missing() =>
            new($"{TypeNames.Of(type)} has no {(isStatic ? "static " : "")}member '{name}'{UnknownName.Suggest(name, ClrMembers.Names(type, isStatic))}") { IsMissingMember = true };
        return receiver.Ref is not Exception ? throw Missing() : new ComputedRule(receiver, name, (frame, exception) =>
            PythonObjects.OperationsForRaised(frame.Program.Engine, (Exception)exception.Ref!) is { } python
                ? Boundary.FromObject(PythonObjects.GetMember(frame.Program.Engine, python, exception.Ref!, name))
                : throw Missing());
    }

    public static CallRule ResolveCall(Frame frame, CallForm form, string name, Value receiver, ReadOnlySpan<Value> arguments)
    {
        bool isInvocation = form == CallForm.Invoke || (form == CallForm.Method && name == "invoke");
        if (isInvocation && receiver.Ref is IInvocable)
            return new HandledCallRule(receiver, static (frame, callee, arguments) => ((IInvocable)callee).Invoke(frame, arguments));
        DynamicOperations? operations = DynamicObjects.OperationsFor(frame, receiver.Ref!);
        if (form == CallForm.Method && ClrCalls.BuiltIn(receiver, name, arguments.Length) is { } builtIn)
            return builtIn;
        return operations is not null && !(form == CallForm.Method && DynamicObjects.IsLinq(frame, receiver.Ref!, name))
            ? DynamicObjects.ResolveCall(operations, isInvocation ? CallForm.Invoke : form, name, receiver)
            : ResolveClrCall(frame, form, name, receiver, arguments);
    }

    public static CallRule ResolveClrCall(Frame frame, CallForm form, string name, Value receiver, ReadOnlySpan<Value> arguments) => form switch
    {
        CallForm.Method => ClrCalls.Method(frame, receiver, name, arguments),
        CallForm.Construct => ClrCalls.Construction(frame, receiver, arguments),
        _ when receiver.Ref is Delegate => ClrCalls.Method(frame, receiver, nameof(Action.Invoke), arguments),
        _ => throw Errors.Fail($"cannot call '{name}': it is {Errors.Describe(receiver)}"),
    };

    public static Value GetIndex(Frame frame, object target, Value subscript) =>
        DynamicObjects.OperationsFor(frame, target) is { } operations ? DynamicObjects.GetIndex(frame, operations, target, subscript)
        : frame.Program.Engine.Operators.GetIndex(frame, target, subscript);

    public static void SetIndex(Frame frame, object target, Value subscript, Value value)
    {
        if (DynamicObjects.OperationsFor(frame, target) is { } operations)
            DynamicObjects.SetIndex(frame, operations, target, subscript, value);
        else
            frame.Program.Engine.Operators.SetIndex(frame, target, subscript, value);
    }

    /// <summary>Null if neither operand has the operator. Comparing with null or void never asks the object.</summary>
    public static Value? Binary(Frame frame, BinaryOperator op, Value left, Value right)
    {
        if (op.IsComparison() && (left.Is(Kinds.Null | Kinds.Void) || right.Is(Kinds.Null | Kinds.Void)))
            return null;
        object foreign = left.Is(Kinds.Foreign) ? left.Ref! : right.Ref!;
        return DynamicObjects.OperationsFor(frame, foreign) is { } operations && (foreign is not (ExpandoObject or Scope))
            ? DynamicObjects.Binary(frame, operations, op, left, right)
            : frame.Program.Engine.Operators.Binary(frame, op, left, right);
    }

    public static Value Negate(Frame frame, Value operand) =>
        DynamicObjects.OperationsFor(frame, operand.Ref!) is { } operations ? DynamicObjects.Negate(operations, operand.Ref!)
        : frame.Program.Engine.Operators.Negate(frame, operand);

    public static bool IsInstanceOf(Frame frame, Value value, Value type)
    {
        if (value.IsNull || value.IsVoid)
            return false;
        if (ClrType.NamedBy(type) is not { } wanted)
            return type.Ref is ClrNamespace space ? throw space.NotAType() : DynamicObjects.IsInstanceOf(frame, value, type.Ref!);
        Type actual = ArgumentShape.NaturalType(value);
        return wanted.IsGenericTypeDefinition ? GenericInference.FindConstruction(actual, wanted) is not null : wanted.IsAssignableFrom(actual);
    }

    public static string TextOf(Frame frame, object target) =>
        target is Scope ? "<module>" : DynamicObjects.TextOf(frame, target) ?? Convert.ToString(target, System.Globalization.CultureInfo.InvariantCulture) ?? "";
}
