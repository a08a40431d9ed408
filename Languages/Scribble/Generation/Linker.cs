using System.Collections.Concurrent;
using System.Linq.Expressions;
using Ferite.Languages.Execution;
using Ferite.Languages.Scribble.Checking;
using Ferite.Languages.Scribble.Execution;
using Ferite.Runtime.Execution;

namespace Ferite.Languages.Scribble.Generation;

/// <summary>
/// Compiles the functions that the host can reach from one that it calls. Compiled trees can call each other only
/// through delegates, which the JIT cannot see through, so small functions are inlined here.
/// </summary>
internal sealed class Linker(ParameterExpression run, bool hasLimits) : ExpressionVisitor
{
    private const int MaxInlinedSize = 60;
    private const int MaxInlinedDepth = 2;
    private const int MaxGrowth = 400;
    private const int LargeFunction = 2000;
    private const int FrameBytesPerTerm = 16;

    private readonly ConcurrentDictionary<ScriptFunction, Func<ScriptRun, object?[], object?>> _entries = [];
    private readonly Dictionary<ScriptFunction, Slot> _slots = [];
    private readonly Queue<ScriptFunction> _uncompiled = [];
    private readonly Lock _linking = new();
    private int _inlinedDepth;
    private int _growth;

    public Func<ScriptRun, object?[], object?> EntryTo(ScriptFunction function) => _entries.TryGetValue(function, out var entry) ? entry : Link(function);

    protected override Expression VisitExtension(Expression node) => node switch
    {
        CallNode { Callee: NativeFunction callee } call => Native(callee, Visit(call.Arguments), call.Site),
        CallNode { Callee: ScriptFunction callee } call => Expression.Block(
            Step(),
            IsWorthInlining(callee) ? Inline(callee, Visit(call.Arguments)) : Invoke(callee, Visit(call.Arguments), call.Site)),
        _ => Step(),
    };

    private Func<ScriptRun, object?[], object?> Link(ScriptFunction function)
    {
        lock (_linking)
            return _entries[function] = StackGuard.OnNewStack(() => CompileFrom(function));
    }

    private Func<ScriptRun, object?[], object?> CompileFrom(ScriptFunction function)
    {
        ParameterExpression arguments = Expression.Parameter(typeof(object[]));
        Expression call = Invoke(function, [.. function.Parameters.Select((type, index) => Expression.Convert(Expression.ArrayIndex(arguments, Expression.Constant(index)), type))], function.Site);
        while (_uncompiled.TryDequeue(out ScriptFunction? next))
            _slots[next].Fill(Lambda(next).Compile());
        Expression result = call.Type == typeof(void) ? Expression.Block(call, Expression.Constant(null)) : Expression.Convert(call, typeof(object));
        return Expression.Lambda<Func<ScriptRun, object?[], object?>>(result, run, arguments).Compile();
    }

    private LambdaExpression Lambda(ScriptFunction function)
    {
        _growth = 0;
        Expression body = Visit(function.Body);
        return Slot.TakesArray(function) ? Unpacking(function, body) : Expression.Lambda(body, function.Name, [run, .. function.Variables]);
    }

    private LambdaExpression Unpacking(ScriptFunction function, Expression body)
    {
        ParameterExpression packed = Expression.Parameter(typeof(object[]));
        IEnumerable<Expression> unpacking = function.Variables.Select((variable, index) =>
            Expression.Assign(variable, Expression.Convert(Expression.ArrayIndex(packed, Expression.Constant(index)), variable.Type)));
        return Expression.Lambda(Expression.Block(function.Variables, [.. unpacking, body]), function.Name, [run, packed]);
    }

    private Expression[] Visit(Expression[] arguments) => [.. arguments.Select(argument => Visit(argument))];

    private Expression Step() => hasLimits ? Expression.Call(run, nameof(ScriptRun.Step), null) : Expression.Empty();

    private bool IsWorthInlining(ScriptFunction callee) => callee.Size <= MaxInlinedSize && _inlinedDepth < MaxInlinedDepth && _growth < MaxGrowth && !Slot.TakesArray(callee);

    // The tree compiler expands the invocation of a lambda in place, in a scope of its own.
    private Expression Inline(ScriptFunction callee, Expression[] arguments)
    {
        _growth += callee.Size + 1;
        _inlinedDepth++;
        Expression body = Visit(callee.Body);
        _inlinedDepth--;
        return Expression.Invoke(Expression.Lambda(body, callee.Variables), arguments);
    }

    private Expression Invoke(ScriptFunction callee, Expression[] arguments, Site site)
    {
        if (!_slots.TryGetValue(callee, out Slot? slot))
        {
            _slots[callee] = slot = Slot.For(callee);
            _uncompiled.Enqueue(callee);
        }

        Expression probe = callee.Size > LargeFunction
            ? Expression.Call(typeof(Faults), nameof(Faults.ProbeStack), null, run, Expression.Constant(site), Expression.Constant(callee.Size * FrameBytesPerTerm))
            : Expression.IfThen(Expression.Property(run, nameof(ScriptRun.NeedsProbe)), Expression.Call(typeof(Faults), nameof(Faults.ProbeStack), null, run, Expression.Constant(site), Expression.Constant(0)));
        Expression[] passed = Slot.TakesArray(callee) ? [Expression.NewArrayInit(typeof(object), arguments.Select(argument => Expression.Convert(argument, typeof(object))))] : arguments;
        return Expression.Block(probe, NotInTailPosition(Expression.Invoke(slot.Code, [run, .. passed])));
    }

    // The JIT would turn a last call into a jump, and so a runaway recursion into a loop without end.
    private Expression NotInTailPosition(Expression call)
    {
        Expression afterwards = Expression.Call(typeof(GC), nameof(GC.KeepAlive), null, run);
        if (call.Type == typeof(void))
            return Expression.Block(call, afterwards);
        ParameterExpression result = Expression.Variable(call.Type);
        return Expression.Block([result], Expression.Assign(result, call), afterwards, result);
    }

    private Expression Native(NativeFunction callee, Expression[] arguments, Site site)
    {
        var remaining = new Queue<Expression>(arguments);
        return Expression.Call(callee.Method, [.. callee.Method.GetParameters().Select(parameter =>
            parameter.ParameterType == typeof(ScriptRun) ? run : parameter.ParameterType == typeof(Site) ? Expression.Constant(site) : remaining.Dequeue())]);
    }
}
