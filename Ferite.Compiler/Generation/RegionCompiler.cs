using System.Linq.Expressions;
using static Ferite.Compiler.Generation.Trees;

namespace Ferite.Compiler.Generation;

/// <summary>
/// Compiles a region. It loads the interpreter's variables into CLR locals on the way in and stores them on the way
/// out. Those that something could read after a .NET exception are also stored each time they change.
/// </summary>
internal sealed class RegionCompiler
{
    private readonly Region _region;
    private readonly CodeBuilder _code = new();
    private readonly Unit _unit;
    private readonly ParameterExpression _activation = Expression.Parameter(typeof(Activation), "activation");
    private readonly ParameterExpression _slots;
    private readonly LabelTarget _decline = Expression.Label("decline");

    private RegionCompiler(FunctionBody body, Region region)
    {
        _region = region;
        _slots = _code.NewVariable(typeof(Value[]), "slots");
        Expression frame = _activation.Get(nameof(Activation.Frame));
        _unit = new Unit(body, _code, frame, _code.NewVariable(typeof(ScriptFunction), "function"), _code.NewVariable(typeof(object), "self"), Kinds.Any);
        _unit.Locals.OnAssigned = WriteThrough;
    }

    /// <summary>Null if the region is too large to be worth compiling.</summary>
    public static Func<Activation, Completion>? Compile(FunctionBody body, Region region)
    {
        try
        {
            while (true)
            {
                if (new RegionCompiler(body, region).Build() is { } lambda)
                    return lambda.Compile();
            }
        }
        catch (Unit.TooLargeException)
        {
            return null;
        }
    }

    private Expression<Func<Activation, Completion>>? Build()
    {
        List<Expression> statements = _code.CaptureSteps(() => _unit.Statements.Emit(_region.Statement));
        if (_unit.MustRetry)
            return null;
        List<Expression> entry = _code.CaptureSteps(LoadVariables);
        List<Expression> exits = _code.CaptureSteps(EmitExits);
        Expression block = Expression.Block(_code.Variables, [.. entry, .. statements, .. exits]);
        return Expression.Lambda<Func<Activation, Completion>>(block, _unit.Body.Name, [_activation]);
    }

    private void WriteThrough(Local local)
    {
        if (local.Variable.IsTopLevel && !local.IsOuter)
            _code.Add(StoreToSlot(local));
        else if (local.IsOuter && (local.Variable.IsTopLevel || _region.IsInTry))
            _code.Add(new Conditionally(() => _unit.UsesFrame, StoreToSlot(local)));
    }

    private Expression StoreToSlot(Local local) => Call(typeof(Value), nameof(Value.Store), _slots.At(local.Variable.Slot), local.Content.AsValue);

    private void LoadVariables()
    {
        _code.Assign(_slots, _activation.Get(nameof(Activation.Slots)));
        _code.Assign(_unit.Function, _activation.Get(nameof(Activation.Function)));
        _code.Assign(_unit.Self, _activation.Get(nameof(Activation.Self)));
        if (_unit.UsesFrame)
            _code.Assign(_unit.Frame, _activation.Get(nameof(Activation.Frame)));
        foreach (Local local in _unit.Locals.All.Where(local => local.IsOuter))
        {
            if (local.Storage != Storage.Direct)
            {
                _code.Assign(local.Code, Expression.Convert(_activation.Call(nameof(Activation.Share), Embed(local.Variable)), local.Code.Type));
                continue;
            }

            _code.EndStatement();
            Operand value = _code.Hold(new Operand(_slots.At(local.Variable.Slot), Kinds.Any | Kinds.Marker));
            _code.JumpIf(value.Is(local.Kinds).Not(), _decline);
            _code.Assign(local.Code, value.In(local.Code.Type, local.Kinds));
        }
    }

    private void EmitExits()
    {
        ParameterExpression completion = _code.NewVariable(typeof(Completion), "completion");
        LabelTarget leave = Expression.Label("leave");
        LabelTarget done = Expression.Label("done");
        void Leave(Completion how)
        {
            _code.Assign(completion, Literal(how));
            _code.Jump(leave);
        }

        Leave(Completion.Normal);
        _code.Mark(_unit.ReturnExit);
        _code.Assign(_activation.Get(nameof(Activation.Result)), _unit.Result);
        Leave(Completion.Return);
        _code.Mark(_unit.RaiseExit);
        Leave(Completion.Raise);
        foreach (Expression stub in _unit.Bailouts.Stubs)
            _code.Add(stub);
        _code.Mark(_unit.Bailouts.Exit);
        _code.Add(_activation.Call(nameof(Activation.TakeOver), _unit.Bailouts.StatementId));
        Leave(Completion.Unfinished);

        _code.Mark(_decline);
        _code.Assign(completion, Literal(Completion.Unfinished));
        _code.Jump(done);

        _code.Mark(leave);
        foreach (Local local in _unit.Locals.All.Where(local => local.IsOuter && local.IsAssigned))
            _code.Assign(_slots.At(local.Variable.Slot), local.Content.AsValue);
        _code.Mark(done);
        _code.Add(completion);
    }

    /// <summary>A step that is kept or dropped once the whole region is known.</summary>
    private sealed class Conditionally(Func<bool> isNeeded, Expression step) : Expression
    {
        public override ExpressionType NodeType => ExpressionType.Extension;

        public override Type Type => typeof(void);

        public override bool CanReduce => true;

        public override Expression Reduce() => isNeeded() ? step : Empty();

        protected override Expression VisitChildren(ExpressionVisitor visitor) => visitor is LoopRegisters ? new Conditionally(isNeeded, visitor.Visit(step)) : base.VisitChildren(visitor);
    }
}
