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

    public IEnumerable<ParameterExpression> Variables => _variables;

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
        _freeTemporaries.AddRange(_temporariesInUse);
        _temporariesInUse.Clear();
    }

    public void Add(Expression step) => _steps.Add(step);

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

    public void Mark(LabelTarget label) => Add(Expression.Label(label));

    public void Jump(LabelTarget label) => Add(Expression.Goto(label));

    public void JumpIf(Expression condition, LabelTarget label)
    {
        if (condition is not ConstantExpression)
            Add(Expression.IfThen(condition, Expression.Goto(label)));
        else if (IsTrue(condition))
            Jump(label);
    }

    /// <summary>Gives, as a block of their own, the steps that an action adds.</summary>
    public Expression Capture(Action emit)
    {
        List<Expression> steps = CaptureSteps(emit);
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
