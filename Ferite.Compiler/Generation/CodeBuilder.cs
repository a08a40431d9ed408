using System.Linq.Expressions;
using static Ferite.Compiler.Generation.Trees;

namespace Ferite.Compiler.Generation;

/// <summary>Collects the body of one lambda as a flat list of steps, labels and jumps, which is what the JIT optimises best.</summary>
internal sealed class CodeBuilder
{
    // The JIT stops inlining, and then stops using registers, in a method with too many locals.
    private const int TemporariesBeforeReuse = 120;

    private readonly List<ParameterExpression> _variables = [];
    private readonly List<ParameterExpression> _temporariesInUse = [];
    private readonly List<ParameterExpression> _freeTemporaries = [];
    private List<Expression> _steps = [];
    private int _kept;

    public IEnumerable<ParameterExpression> Variables => _variables;

    public Facts Facts { get; } = new();

    public int StepCount { get; private set; }

    public ParameterExpression NewVariable(Type type, string? name = null)
    {
        ParameterExpression variable = Expression.Variable(type, name);
        _variables.Add(variable);
        return variable;
    }

    /// <summary>A variable that lasts until the end of the statement.</summary>
    public ParameterExpression NewTemporary(Type type)
    {
        int free = _variables.Count < TemporariesBeforeReuse ? -1 : _freeTemporaries.FindLastIndex(temporary => temporary.Type == type);
        ParameterExpression variable = free < 0 ? NewVariable(type) : _freeTemporaries[free];
        if (free >= 0)
            _freeTemporaries.RemoveAt(free);
        _temporariesInUse.Add(variable);
        return variable;
    }

    public void EndStatement()
    {
        _freeTemporaries.AddRange(_temporariesInUse[_kept..]);
        _temporariesInUse.RemoveRange(_kept, _temporariesInUse.Count - _kept);
    }

    /// <summary>Emits the statements of an inlined function, whose ends must not free the temporaries of its caller.</summary>
    public void Nested(Action emit)
    {
        int outer = _kept;
        _kept = _temporariesInUse.Count;
        emit();
        _kept = outer;
    }

    public void Add(Expression step)
    {
        _steps.Add(step);
        StepCount++;
    }

    public void Assign(Expression target, Expression value) => Add(Expression.Assign(target, value));

    /// <summary>Evaluates an expression now, and gives something that stands for its value.</summary>
    public Expression Hold(Expression value)
    {
        if (value is ConstantExpression || (value is ParameterExpression variable && _temporariesInUse.Contains(variable)))
            return value;
        ParameterExpression temporary = NewTemporary(value.Type);
        Assign(temporary, value);
        return temporary;
    }

    public Operand Hold(Operand operand) => operand with { Code = Hold(operand.Code) };

    /// <summary>Places a label that only earlier steps jump to.</summary>
    public void Mark(LabelTarget label)
    {
        Add(Expression.Label(label));
        Facts.Arrive(label);
    }

    /// <summary>Places a label that may be reached from anywhere: the top of a loop, or a handler.</summary>
    public void MarkOpen(LabelTarget label)
    {
        Add(Expression.Label(label));
        Facts.Current = [];
    }

    public void Jump(LabelTarget label)
    {
        Add(Expression.Goto(label));
        Facts.NoteJump(label);
        Facts.Current = null;
    }

    public void JumpIf(Expression condition, LabelTarget label)
    {
        if (condition is not ConstantExpression)
        {
            Add(Expression.IfThen(condition, Expression.Goto(label)));
            Facts.NoteJump(label);
        }
        else if (IsTrue(condition))
        {
            Jump(label);
        }
    }

    /// <summary>
    /// Tells the JIT that jumps out of some steps are rare. It has no profile for generated code, but it takes the
    /// exits of a loop to be unlikely, and it keeps that view after inlining has shown that this loop never repeats.
    /// </summary>
    public void AsIfInLoop(Action emit)
    {
        LabelTarget top = Expression.Label();
        Mark(top);
        emit();
        JumpIf(Call(typeof(Fast), nameof(Fast.Never)), top);
    }

    /// <summary>Gives, as a block of their own that may or may not be run, the steps that an action adds.</summary>
    public Expression Capture(Action emit)
    {
        Fact[]? before = Facts.Current;
        List<Expression> steps = CaptureSteps(emit);
        Facts.Current = Facts.Common(before, Facts.Current);
        return steps.Count == 0 ? Expression.Empty() : Expression.Block(typeof(void), steps);
    }

    /// <summary>Gives the steps that an action adds, to be placed later among others.</summary>
    public List<Expression> CaptureSteps(Action emit)
    {
        List<Expression> outer = _steps;
        List<Expression> inner = _steps = [];
        emit();
        _steps = outer;
        return inner;
    }
}
