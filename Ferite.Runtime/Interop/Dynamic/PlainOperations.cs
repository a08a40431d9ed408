using System.Linq.Expressions;
using Microsoft.Scripting;

namespace Ferite.Runtime.Interop.Dynamic;

/// <summary>
/// What ferite's standard binders do with an object that has not bound an operation itself: the same as a script
/// would, with the exceptions that hosts of DLR languages expect.
/// </summary>
internal sealed class PlainOperations(Engine engine)
{
    private ScriptProgram Program => field ??= new ScriptProgram(engine);

    public object? GetMember(string name, object? target) =>
        Run(target, [], (frame, receiver, _) => Foreign.ResolveClrMember(frame, Reflectable(receiver, name), name).Get(frame, receiver));

    public object? SetMember(string name, object? target, object?[] value) =>
        Run(target, value, (frame, receiver, given) => Foreign.ResolveClrMember(frame, Reflectable(receiver, name), name).Set(frame, receiver, given[0]));

    public object? InvokeMember(string name, object? target, object?[] arguments) => Run(target, arguments, (frame, receiver, given) =>
        receiver.Is(Receivers.Primitive) ? Dispatch.Call(frame, receiver, name, given)
        : name == nameof(ToString) && given.Length == 0 ? TextForm.Of(frame, receiver)
        : Foreign.ResolveClrCall(frame, CallForm.Method, name, Reflectable(receiver, name), given).Invoke(frame, receiver, given));

    public object? Invoke(object? target, object?[] arguments) => Run(target, arguments, (frame, callee, given) =>
        callee.Ref is Delegate ? Dispatch.Invoke(frame, callee, given) : throw new ArgumentTypeException($"{Errors.Describe(callee)} cannot be called"));

    /// <summary>Calls what an earlier step of a binding produced, which may be of any kind.</summary>
    public object? InvokeAny(object? target, object?[] arguments) => Run(target, arguments, (frame, callee, given) =>
        callee.Ref is ScriptClass ? Dispatch.Construct(frame, callee, given) : Dispatch.Invoke(frame, callee, given));

    public object? Construct(object? target, object?[] arguments) =>
        Run(target, arguments, (frame, type, given) => Foreign.ResolveClrCall(frame, CallForm.Construct, "constructor", type, given).Invoke(frame, type, given));

    public object? GetIndex(object? target, object?[] subscript) => Run(target, subscript, (frame, owner, given) => engine.Operators.GetIndex(frame, owner.Ref!, given[0]));

    public object? SetIndex(object? target, object?[] arguments) => Run(target, arguments, (frame, owner, given) =>
    {
        engine.Operators.SetIndex(frame, owner.Ref!, given[0], given[1]);
        return given[1];
    });

    public object? Unary(ExpressionType operation, object? target) => Run(target, [], (frame, operand, _) => operation switch
    {
        ExpressionType.IsTrue => operand.IsTrue,
        ExpressionType.IsFalse or ExpressionType.Not => !operand.IsTrue,
        ExpressionType.Negate => operand.Is(Kinds.Foreign) ? engine.Operators.Negate(frame, operand) : Arithmetic.Negate(operand),
        ExpressionType.UnaryPlus => Arithmetic.Magnitude(operand),
        ExpressionType.OnesComplement => Arithmetic.Apply(frame, BinaryOperator.BitXor, operand, -1L),
        ExpressionType.Increment => Arithmetic.Step(frame, BinaryOperator.Add, operand),
        ExpressionType.Decrement => Arithmetic.Step(frame, BinaryOperator.Subtract, operand),
        _ => throw new ArgumentTypeException($"ferite has no operator {operation}"),
    });

    public object? Binary(ExpressionType operation, object? target, object?[] other) => Run(target, other, (frame, left, given) =>
    {
        Value right = given[0];
        if (operation == ExpressionType.Power && left.IsNumeric && right.IsNumeric)
            return Math.Pow(left.AsDouble, right.AsDouble);
        BinaryOperator op = DynamicObjects.OperatorFor(operation) ?? throw new ArgumentTypeException($"ferite has no operator {operation}");
        if (!left.Is(Kinds.Foreign) && !right.Is(Kinds.Foreign))
            return Arithmetic.Apply(frame, op, left, right);

        // Going through the script's own operators would ask a dynamic operand again, without end.
        return engine.Operators.Binary(frame, op, left, right)
            ?? (op.IsComparison() ? Comparison.OnValues(op, left, right)
            : left.IsString && op == BinaryOperator.Add ? Strings.Append(frame, left, right)
            : throw Errors.WrongOperands(op, left, right));
    });

    /// <summary>An explicit conversion may also cut a real to an integer, take the truth of a value or its text.</summary>
    public object? Convert(Type type, bool isExplicit, object? target)
    {
        if (type.IsInstanceOfType(target))
            return target;
        Value value = Boundary.FromObject(target);
        Converter converter = Converter.For(type);
        if (converter.Accepts(value))
            return converter.Convert(Program, value);
        if (isExplicit && value.IsReal && converter.Accepts(Math.Truncate(value.RealBits)))
            return converter.Convert(Program, Math.Truncate(value.RealBits));
        return type == typeof(bool) && (isExplicit || value.IsNumber) ? value.IsTrue
            : type == typeof(string) && isExplicit ? Run(target, [], (frame, self, _) => TextForm.Of(frame, self))
            : throw new ArgumentTypeException(converter.Refusal(value));
    }

    public string Format(object? target) => (string)Run(target, [], (frame, value, _) => TextForm.Quoted(frame, value))!;

    /// <summary>The runtime's own classes have no members but those that scripts declare.</summary>
    private static Value Reflectable(Value receiver, string name) =>
        receiver.Is(Kinds.Foreign | Receivers.Primitive) && receiver.Ref is not (BoundMethod or Microsoft.Scripting.Runtime.Scope) ? receiver
        : throw new MissingMemberException($"{Errors.Describe(receiver)} has no public member '{name}'");

    private object? Run(object? target, object?[] arguments, Func<Frame, Value, Value[], Value> operation)
    {
        using var call = new HostCall(Program);
        try
        {
            return Boundary.ToObject(Program, operation(call.Frame, Boundary.FromObject(target), Boundary.FromObjects(arguments)));
        }
        catch (FeriteException failure) when (failure.IsMissingMember)
        {
            throw new MissingMemberException(failure.Message);
        }
    }
}
