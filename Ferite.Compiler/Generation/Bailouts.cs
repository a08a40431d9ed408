using System.Linq.Expressions;
using static Ferite.Compiler.Generation.Trees;

namespace Ferite.Compiler.Generation;

/// <summary>
/// The ways out of compiled code when an assumption fails. A guard jumps into a chain of stubs that save the values
/// computed so far in the statement, note the statement, and save the variables in scope. Each stub is made when a
/// guard first needs it and is shared by all later ones, so the cold code grows only linearly.
/// </summary>
/// <param name="code">Collects the steps.</param>
/// <param name="frame">Some frame of the thread.</param>
/// <param name="caller">For inlined code, the ways out of the code around it.</param>
internal sealed class Bailouts(CodeBuilder code, Expression frame, Bailouts? caller)
{
    private readonly List<Expression> _stubs = [];
    private bool _hasLoans;
    private Link? _scope;
    private Link? _statement;
    private Link? _pending;
    private bool _hasEffects;
    private Attempt? _attempt;
    private (LabelTarget Own, LabelTarget Caller)? _blame;

    /// <summary>Where every chain ends.</summary>
    public LabelTarget Exit { get; } = Expression.Label("bail");

    /// <summary>Tells <see cref="FunctionBody.StoppedAt"/> where the code gave up.</summary>
    public ParameterExpression StatementId { get; } = code.NewVariable(typeof(int), "statement");

    public Expression AnyFrame => frame;

    public List<Expression> Stubs => _stubs;

    /// <summary>The variables in scope, to be put back when a block ends.</summary>
    public Link? Scope { get => _scope; set => _scope = value; }

    /// <summary>The values computed and not yet used, to be put back when an operation has used its operands.</summary>
    public Link? Pending { get => _pending; set => _pending = value; }

    /// <summary>Counts calls and writes, after which what was known about an object may no longer hold.</summary>
    public int Effects { get; private set; }

    public void BeginStatement(int id, Attempt? attempt = null)
    {
        (_attempt, _blame) = (attempt, null);
        _pending = _statement = new Link(() => Expression.Assign(StatementId, Literal(id)), _scope);
        _hasEffects = false;
    }

    public void AddVariable(Variable variable, Operand storage) => _scope = new Link(() => Save(variable, storage), _scope);

    /// <summary>The interpreter ends the loan of an argument when it has finished the call.</summary>
    public void AddLoan(Operand array)
    {
        _hasLoans = true;
        _scope = new Link(() => Save(Handover.Loan, array), _scope);
    }

    public void AddPending(object key, Operand value) => _pending = new Link(() => Save(key, value), _pending);

    /// <summary>From here on the statement cannot simply be run again from its start.</summary>
    public void NoteEffect()
    {
        _hasEffects = true;
        Effects++;
    }

    /// <summary>Inlined code that has done nothing yet lets the interpreter make the call afresh.</summary>
    public LabelTarget Target(bool keepsValues = false) =>
        caller is not null && Effects == 0 && !_hasLoans && !keepsValues ? Blaming(caller.Target()) : LabelOf(_hasEffects || keepsValues ? _pending : _statement);

    public void Unless(Expression assumption)
    {
        if (!IsTrue(assumption))
            code.JumpIf(assumption.Not(), Target());
    }

    public void Always() => code.Jump(Target());

    /// <summary>The caller's statement would otherwise take the strikes that belong to this one.</summary>
    private LabelTarget Blaming(LabelTarget callersTarget)
    {
        if (_attempt is null)
            return callersTarget;
        if (_blame?.Caller != callersTarget)
        {
            _blame = (Expression.Label(), callersTarget);
            _stubs.AddRange([Expression.Label(_blame.Value.Own), Embed(_attempt).Call(nameof(Attempt.Fail)), Expression.Goto(callersTarget)]);
        }

        return _blame!.Value.Own;
    }

    private Expression Save(object key, Operand value)
    {
        Type type = value.Code.Type;
        Expression name = Boxed(key);
        return type == typeof(long) ? Call(typeof(Handover), nameof(Handover.SaveInteger), frame, name, value.Code)
            : type == typeof(double) ? Call(typeof(Handover), nameof(Handover.SaveReal), frame, name, value.Code)
            : !type.IsValueType ? Call(typeof(Handover), nameof(Handover.SaveObject), frame, name, value.Code)
            : Call(typeof(Handover), nameof(Handover.SaveValue), frame, name, value.AsValue);
    }

    private LabelTarget LabelOf(Link? first)
    {
        Link? link = first;
        for (; link is { Label: null }; link = link.Next)
        {
            _stubs.Add(Expression.Label(link.Label = Expression.Label()));
            _stubs.Add(link.Step());
            if (link.Next is not { Label: null })
                _stubs.Add(Expression.Goto(link.Next?.Label ?? Exit));
        }

        return first?.Label ?? Exit;
    }

    internal sealed class Link(Func<Expression> step, Link? next)
    {
        public Func<Expression> Step { get; } = step;

        public Link? Next { get; } = next;

        public LabelTarget? Label { get; set; }
    }
}
