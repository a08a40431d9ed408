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
    private readonly bool _hasNoCatcher;

    // Set when there is one body to run and nothing to choose.
    private readonly FunctionCode? _code;
    private readonly ScriptFunction? _function;
    private CallRule? _rule;

    private Callback(ScriptProgram program, Value target, Type type)
    {
        Program = Receivers.ProgramOf(target) ?? program;
        _target = target;
        _hasNoCatcher = Failures.HasNoCatcher(type);
        _count = type.GetMethod(nameof(Action.Invoke))!.GetParameters().Length;
        if (target.Ref is Closure closure)
        {
            (_code, _function) = (closure.Code, closure.Function);
            _count = _code.Signature.IsVariadic ? _count : Math.Min(_count, _code.Signature.Parameters.Length);
        }
        else if (target.Ref is FunctionGroup { Functions.Length: 1, First: { Code.IsAtomic: false } only }
            && !Array.Exists(only.Signature.Parameters, parameter => parameter.Type == DeclaredType.Array))
        {
            (_code, _function) = (only.Code, only);
        }
    }

    public ScriptProgram Program { get; }

    public static Delegate ToDelegate(ScriptProgram program, Value target, Type type)
    {
        List<Delegate> made = Made.GetOrCreateValue(target.Ref!);
        lock (made)
        {
            if (made.Find(known => known.GetType() == type) is { } found)
                return found;
            made.Add(Factories.GetValue(type, CompileFactory)(new Callback(program, target, type)));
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
        Signature? signature = _code?.Signature ?? (_target.Ref as FunctionGroup)?.First.Signature;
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
        : Tasks.IsAwaitable(type) ? Expression.Convert(Expression.Call(typeof(Tasks), nameof(Tasks.Completed), null, program, result, Expression.Constant(type, typeof(Type))), type)
        : Converter.For(type).Emit(program, result);

    private Value Call(ReadOnlySpan<Value> arguments)
    {
        arguments = arguments[.._count];
        Exception failure;
        using (var call = new HostCall(Program))
        {
            try
            {
                Frame frame = call.Frame;
                return frame.Checked(_code is not null ? _code.Invoke(frame, _function!, _target.Ref, arguments) : CallByRule(frame, arguments));
            }
            catch (Exception exception)
            {
                failure = Failures.Leaving(call, exception);
            }
        }

        return Fail(failure);
    }

    private Value CallByRule(Frame frame, ReadOnlySpan<Value> arguments)
    {
        if (_rule is not { } rule || !rule.Matches(frame, _target, arguments))
            _rule = rule = CallResolver.Resolve(frame, CallForm.Invoke, "invoke", LookupStart.Receiver, _target, arguments);
        return rule.Invoke(frame, _target, arguments);
    }

    private Value Fail(Exception failure)
    {
        if (!_hasNoCatcher)
            throw failure;
        if (failure is not FeriteExitException)
            Program.Engine.Output.WriteError((failure as FeriteException)?.Report() ?? "error: " + failure.Message, endLine: true);
        return Value.Void;
    }
}
