using System.Runtime.CompilerServices;
using Ferite.Compiler.Generation;

namespace Ferite.Compiler.Tiers;

/// <summary>The code of a function, closure or script: interpreted at first, and compiled once it is hot.</summary>
internal sealed class FunctionBody : FunctionCode
{
    // What entering and leaving the interpreter costs, in nodes.
    private const int CallHeat = 10;

    private List<Attempt>? _attempts;

    public FunctionBody(string name, Signature signature, BlockStatement body, Variable? arguments, Tiering tiering)
        : base(name, signature, needsAllArguments: arguments is not null)
    {
        Body = body;
        Arguments = arguments;
        Tiering = tiering;
        body.Number(Statements);
        Gauge = new HeatGauge(tiering, body.Size);
    }

    public BlockStatement Body { get; }

    /// <summary>By id.</summary>
    public List<Statement> Statements { get; } = [];

    public Tiering Tiering { get; }

    public HeatGauge Gauge { get; }

    /// <summary>By slot; the parameters come first.</summary>
    public required Variable[] Variables { get; init; }

    /// <summary>In the order of <see cref="Closure.Captures"/>.</summary>
    public required Variable[] Captures { get; init; }

    /// <summary>Holds <c>arguments()</c>, if the code uses it.</summary>
    public Variable? Arguments { get; }

    /// <summary>Holds <c>recipient()</c>, if the code uses it.</summary>
    public Variable? Recipient { get; init; }

    public bool IsClosure { get; init; }

    public required List<TextSpan> ClosureSpans { get; init; }

    /// <summary>Whether any <c>return</c> has a value.</summary>
    public bool ReturnsValues => Statements.Exists(statement => statement is SimpleStatement { Type: StatementType.Return, Expression: not ConstantNode { Value.IsVoid: true } });

    public bool IsCompiled { get; private set; }

    /// <summary>Gives what compiled code reports, in place of the statement's id, if the attempt fails. It is negative.</summary>
    public int Register(Attempt attempt)
    {
        lock (Statements)
        {
            (_attempts ??= []).Add(attempt);
            return -_attempts.Count;
        }
    }

    /// <summary>The statement at which compiled code has stopped. If that was a failure, it is noted.</summary>
    public Statement StoppedAt(int report)
    {
        if (report >= 0)
            return Statements[report];
        lock (Statements)
        {
            _attempts![~report].Fail();
            return _attempts[~report].Statement;
        }
    }

    public override bool IsInClosure(int offset) => ClosureSpans.Exists(span => offset > span.Start && offset < span.End);

    public override Value RunCold(Frame caller, ScriptFunction function, object? self, ReadOnlySpan<Value> arguments)
    {
        CompileIfHot();
        Gauge.Heat += CallHeat;
        var activation = new Activation(this, caller, function, self);
        activation.Bind(caller, arguments);
        activation.Poll(Body);
        for (int i = 0; i < Signature.Parameters.Length; i++)
            (activation.Slots[i].Ref as ArrayValue)?.BeginLoan();
        ArrayValue?[]? lent = activation.LentArrays();
        Value result = activation.Finish(StatementInterpreter.Execute(activation, Body));
        foreach (ArrayValue? array in lent ?? [])
            array?.EndLoan();
        return result;
    }

    /// <summary>Where compiled code goes when it does not expect its arguments.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Value Decline(Frame caller, ScriptFunction function, object? self, Value[] arguments) => RunCold(caller, function, self, arguments);

    /// <summary>Finishes a call that compiled code has given up on.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Value Resume(Frame caller, ScriptFunction function, object? self, int statement)
    {
        var activation = new Activation(this, caller, function, self);
        Handover? saved = activation.Replay;
        CompileIfHot();
        Value result = activation.Finish(statement == Statements.Count ? Completion.Normal : Run(activation, statement));
        for (; saved is not null; saved = saved.Next)
        {
            if (saved.Key == Handover.Loan)
                (saved.Value.Ref as ArrayValue)?.EndLoan();
        }

        return result;
    }

    private Completion Run(Activation activation, int statement)
    {
        activation.TakeOver(statement);
        if (statement == Body.Id)
            activation.Poll(Body);
        return StatementInterpreter.Execute(activation, Body);
    }

    private void CompileIfHot()
    {
        if (Gauge.IsHot)
            Compile();
    }

    private void Compile()
    {
        if (Gauge.Compile(() => FunctionCompiler.Compile(this)) is not { } entry)
            return;
        Entry = entry;
        IsCompiled = true;
    }
}
