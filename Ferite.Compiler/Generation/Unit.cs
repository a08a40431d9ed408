using System.Linq.Expressions;
using static Ferite.Compiler.Generation.Trees;

namespace Ferite.Compiler.Generation;

/// <summary>What the generators share while one function or region becomes an expression tree.</summary>
internal sealed class Unit
{
    // Past these the JIT gives up optimising, and the interpreter does nearly as well without the wait.
    private const int MaxNodes = 2500;
    private const int MaxDepth = 120;

    // After this many, a statement stops trusting its profile.
    private const int StrikesBeforeGeneric = 2;

    private readonly ParameterExpression _frame;
    private readonly Unit _root;
    private readonly Kinds _resultKinds;
    private int _nodes;
    private int _depth;
    private int _strikes;
    private long _fingerprint;

    /// <param name="body">The code to compile, or the code that holds the region.</param>
    /// <param name="code">Collects the steps.</param>
    /// <param name="anyFrame">Some frame of the thread, which exists even if this code never enters its own.</param>
    /// <param name="function">The running <see cref="ScriptFunction"/>.</param>
    /// <param name="self">The object, class or closure called.</param>
    /// <param name="resultKinds">What the result is assumed to be.</param>
    /// <param name="caller">The unit that this one is inlined in.</param>
    public Unit(FunctionBody body, CodeBuilder code, Expression anyFrame, Expression function, Expression self, Kinds resultKinds, Unit? caller = null)
    {
        Caller = caller;
        _root = caller?._root ?? this;
        _resultKinds = resultKinds;
        Body = body;
        Code = code;
        Function = function;
        Self = self;
        _frame = code.NewVariable(typeof(Frame), "frame");
        Result = code.NewVariable(Operand.TypeFor(resultKinds), "result");
        Bailouts = new Bailouts(code, anyFrame, caller?.Bailouts);
        Locals = new Locals(this);
        Statements = new StatementGenerator(this);
        Expressions = new ExpressionGenerator(this);
        Operators = new OperatorGenerator(this);
        Reads = new ReadGenerator(this);
        Writes = new WriteGenerator(this);
        Calls = new CallGenerator(this);
        Clr = new ClrGenerator(this);
        RaiseTarget = RaiseExit;
    }

    public FunctionBody Body { get; }

    public Unit? Caller { get; }

    /// <summary>How many nodes the whole lambda has so far.</summary>
    public int NodeCount => _root._nodes;

    /// <summary>Whether a statement has just had a strike, so that this lambda is already out of date.</summary>
    public bool MustRetry { get; private set; }

    public CodeBuilder Code { get; }

    public Bailouts Bailouts { get; }

    public Locals Locals { get; }

    public StatementGenerator Statements { get; }

    public ExpressionGenerator Expressions { get; }

    public OperatorGenerator Operators { get; }

    public ReadGenerator Reads { get; }

    public WriteGenerator Writes { get; }

    public CallGenerator Calls { get; }

    public ClrGenerator Clr { get; }

    public Expression Function { get; }

    public Expression Self { get; }

    public object SelfIdentity { get; init; } = new();

    public Expression MethodSelf => Body.IsClosure ? Self.KnownAs(typeof(Closure)).Get(nameof(Closure.Self)) : Self;

    public ParameterExpression Result { get; }

    public LabelTarget ReturnExit { get; set; } = Expression.Label("return");

    public LabelTarget RaiseExit { get; } = Expression.Label("raise");

    /// <summary>Where a raise goes from the current statement.</summary>
    public LabelTarget RaiseTarget { get; set; }

    /// <summary>Whether anything has needed the frame. Code that has not cannot fail or call, and never enters one.</summary>
    public bool UsesFrame { get; private set; }

    public ParameterExpression Frame
    {
        get
        {
            UsesFrame = true;
            return _frame;
        }
    }

    /// <summary>Whether the statement has had a strike, so that rare events get a slow path and not a guard.</summary>
    public bool IsCareful => _strikes > 0;

    public bool IsGeneric => _strikes >= StrikesBeforeGeneric;

    public void BeginStatement(Statement statement)
    {
        Code.EndStatement();
        Bailouts.BeginStatement(statement.Id);
        _strikes = statement.Strikes;
    }

    /// <summary>Emits a statement that makes assumptions. If the same code has failed before, the lambda must be built again.</summary>
    public void Speculate(SimpleStatement statement, Action emit)
    {
        var attempt = new Attempt(statement);
        (long outer, int stepsBefore) = (_root._fingerprint, Code.StepCount);
        _root._fingerprint = _strikes;
        Bailouts.BeginStatement(Body.Register(attempt), attempt);
        emit();
        attempt.Fingerprint = SlotHolder.Mix(_root._fingerprint, Code.StepCount - stepsBefore);
        if (attempt.RepeatsFailure && !IsGeneric)
        {
            statement.Strikes++;
            _root.MustRetry = true;
        }

        _root._fingerprint = SlotHolder.Mix(SlotHolder.Mix(outer, attempt.Fingerprint), statement.Strikes);
    }

    public void NoteAssumption(long assumed) => _root._fingerprint = SlotHolder.Mix(_root._fingerprint, assumed);

    /// <summary>Starts what follows the function's last statement.</summary>
    public void BeginEnd() => Bailouts.BeginStatement(Body.Statements.Count);

    public void SetResult(Operand value) => Code.Assign(Result, Narrow(value, _resultKinds).In(_resultKinds));

    /// <summary>The kinds to assume for what has been seen, or <see cref="Kinds.Any"/> to assume nothing.</summary>
    public Kinds Expect(Kinds seen) => !IsGeneric && Operand.IsCheapToTest(seen & ~Kinds.Marker) ? seen & ~Kinds.Marker : Kinds.Any;

    /// <summary>Records the source position before something that can fail, and gives the frame.</summary>
    public Expression At(int offset)
    {
        Code.Facts.ForgetObjects();
        return AtHarmless(offset);
    }

    /// <summary>The same, before something that is sure to run no script code.</summary>
    public Expression AtHarmless(int offset)
    {
        Code.Assign(Frame.Get(nameof(Runtime.Execution.Frame.Position)), Literal(offset + 1));
        return Frame;
    }

    /// <summary>The same, before something that must not be done twice.</summary>
    public Expression BeforeEffect(int offset)
    {
        Bailouts.NoteEffect();
        return At(offset);
    }

    public void RaiseIf(Expression condition, Expression message, int offset) => Code.Add(Expression.IfThen(condition, Code.Capture(() =>
    {
        Code.Add(AtHarmless(offset).Call(nameof(Runtime.Execution.Frame.RaiseError), message, Literal(0L)));
        Code.Jump(RaiseTarget);
    })));

    /// <summary>Guards that an operand is of some kinds, and gives it in their CLR type.</summary>
    public Operand Narrow(Operand operand, Kinds kinds)
    {
        if (operand.IsOnly(kinds))
            return operand;
        operand = Code.Hold(operand);
        Bailouts.Unless(operand.Is(kinds));
        if (operand.May(kinds))
            kinds &= operand.Kinds;
        return Code.Hold(new Operand(operand.In(kinds), kinds) { Identity = operand.Identity });
    }

    public void EnterNode()
    {
        if (++_root._nodes > MaxNodes || ++_root._depth > MaxDepth || !StackGuard.HasRoom)
            throw new TooLargeException();
    }

    public void LeaveNode() => _root._depth--;

    internal sealed class TooLargeException : Exception;
}
