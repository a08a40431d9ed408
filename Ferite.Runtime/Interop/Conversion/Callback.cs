using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Interop.Conversion;

/// <summary>A script's closure or function behind a .NET delegate. A call with numbers allocates nothing.</summary>
internal sealed class Callback
{
    private static readonly ConditionalWeakTable<Type, Func<Callback, Delegate>> Factories = [];

    // The same closure must give an equal delegate each time, or an event handler could never be removed.
    private static readonly ConditionalWeakTable<object, List<Delegate>> Made = [];

    private readonly Value _target;
    private readonly int _count;
    private CallRule? _rule;

    private Callback(ScriptProgram program, Value target, int count)
    {
        Program = Receivers.ProgramOf(target) ?? program;
        _target = target;
        _count = target.Ref is Closure { Code.Signature: { IsVariadic: false } signature } ? Math.Min(count, signature.Parameters.Length) : count;
    }

    public ScriptProgram Program { get; }

    public static Delegate ToDelegate(ScriptProgram program, Value target, Type type)
    {
        List<Delegate> made = Made.GetOrCreateValue(target.Ref!);
        lock (made)
        {
            if (made.Find(known => known.GetType() == type) is { } found)
                return found;
            made.Add(Factories.GetValue(type, CompileFactory)(new Callback(program, target, type.GetMethod(nameof(Action.Invoke))!.GetParameters().Length)));
            return made[^1];
        }
    }

    public Value Call0() => Call([]);

    public Value Call1(Value a) => Call([a]);

    public Value Call2(Value a, Value b) => Call([a, b]);

    public Value Call3(Value a, Value b, Value c) => Call([a, b, c]);

    public Value Call4(Value a, Value b, Value c, Value d) => Call([a, b, c, d]);

    /// <summary>Leaves in the array what the script assigned to its by-reference parameters.</summary>
    public Value CallMany(Value[] arguments)
    {
        Signature? signature = _target.Ref is Closure closure ? closure.Code.Signature : (_target.Ref as FunctionGroup)?.First.Signature;
        Value[] passed = [.. arguments];
        for (int i = 0; i < Math.Min(_count, signature?.Parameters.Length ?? 0); i++)
        {
            if (signature!.Parameters[i].IsByReference)
                passed[i] = Value.Of(new Cell(signature.Parameters[i].Name, DeclaredType.Untyped, arguments[i].IsNull ? signature.Parameters[i].Type.Default() : arguments[i]));
        }

        _rule = null;
        Value result = Call(passed);
        for (int i = 0; i < passed.Length; i++)
            arguments[i] = passed[i].Ref is Cell cell ? cell.Value : passed[i];
        return result;
    }

    private static Func<Callback, Delegate> CompileFactory(Type type)
    {
        MethodInfo invoke = type.GetMethod(nameof(Action.Invoke))!;
        ParameterExpression callback = Expression.Parameter(typeof(Callback));
        ParameterExpression[] parameters = Array.ConvertAll(invoke.GetParameters(), parameter => Expression.Parameter(parameter.ParameterType));
        ParameterExpression result = Expression.Variable(typeof(Value));
        ParameterExpression all = Expression.Variable(typeof(Value[]));
        Expression program = Expression.Property(callback, nameof(Program));
        Expression[] arguments = Array.ConvertAll(parameters, parameter => ValueExpressions.ToValue(Converter.EmitFrom(parameter)));
        var steps = new List<Expression>();
        if (parameters.Length <= 4 && !Array.Exists(parameters, parameter => parameter.IsByRef))
        {
            steps.Add(Expression.Assign(result, Expression.Call(callback, "Call" + parameters.Length, null, arguments)));
        }
        else
        {
            steps.Add(Expression.Assign(result, Expression.Call(callback, nameof(CallMany), null, Expression.Assign(all, Expression.NewArrayInit(typeof(Value), arguments)))));
            steps.AddRange(parameters.Index().Where(each => each.Item.IsByRef).Select(each =>
                Expression.Assign(each.Item, Converter.For(each.Item.Type).Emit(program, Expression.ArrayIndex(all, Expression.Constant(each.Index))))));
        }

        steps.Add(invoke.ReturnType == typeof(void) ? Expression.Empty() : Result(invoke.ReturnType, program, result));
        return Expression.Lambda<Func<Callback, Delegate>>(Expression.Lambda(type, Expression.Block([result, all], steps), parameters), callback).Compile();
    }

    /// <summary>A predicate may return any value, as a condition may be any value.</summary>
    private static Expression Result(Type type, Expression program, ParameterExpression result) =>
        type == typeof(bool) ? Expression.Property(result, nameof(Value.IsTrue))
        : type == typeof(Task) ? Expression.Call(typeof(Tasks), nameof(Tasks.AsTask), null, result)
        : Converter.For(type).Emit(program, result);

    private Value Call(ReadOnlySpan<Value> arguments)
    {
        arguments = arguments[.._count];
        using var call = new HostCall(Program);
        try
        {
            Frame frame = call.Frame;
            if (_rule is not { } rule || !rule.Matches(frame, _target, arguments))
                _rule = rule = CallResolver.Resolve(frame, CallForm.Invoke, "invoke", LookupStart.Receiver, _target, arguments);
            return frame.Checked(rule.Invoke(frame, _target, arguments));
        }
        catch (Exception exception) when (call.Wrap(exception) is { } wrapped)
        {
            throw wrapped;
        }
    }
}
