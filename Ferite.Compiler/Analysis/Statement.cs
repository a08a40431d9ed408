namespace Ferite.Compiler.Analysis;

internal enum StatementType : byte
{
    Evaluate,
    Declare,
    Test,
    Return,
    Raise,
    Break,
    Continue,
    Block,
    If,
    Loop,
    Switch,
    Try,
}

/// <summary>
/// A statement with its names resolved. Statements are numbered in source order within their function, so that
/// compiled code can tell the interpreter where to take over.
/// </summary>
internal abstract class Statement(StatementType type, int offset)
{
    public StatementType Type { get; } = type;

    public int Offset { get; } = offset;

    public int Id { get; private set; }

    /// <summary>The highest id in this statement.</summary>
    public int LastId { get; private set; }

    /// <summary>The sum of the sizes of its expressions.</summary>
    public int Size { get; private set; }

    public bool HasRun { get; set; }

    /// <summary>The fingerprints of the compilations that have given up here.</summary>
    public long[] Failures { get; set; } = [];

    /// <summary>Each makes the statement's next compilation assume less; see <see cref="Attempt"/>.</summary>
    public int Strikes { get; set; }

    protected virtual IEnumerable<Statement?> Children => [];

    public bool Contains(int id) => id >= Id && id <= LastId;

    public void Number(List<Statement> all)
    {
        if (!StackGuard.HasRoom)
            throw new InsufficientExecutionStackException();
        Id = all.Count;
        all.Add(this);
        Size = 1 + ((this as SimpleStatement)?.Expression?.Size ?? 0);
        foreach (Statement? child in Children)
        {
            child?.Number(all);
            Size += child?.Size ?? 0;
        }

        LastId = all.Count - 1;
    }
}

/// <summary>A statement with at most one expression and no statements inside it. A condition counts as one.</summary>
internal class SimpleStatement(StatementType type, int offset, Node? expression) : Statement(type, offset)
{
    public Node? Expression { get; } = expression;
}

internal sealed class DeclareStatement(int offset, Variable variable, Node value) : SimpleStatement(StatementType.Declare, offset, value)
{
    public Variable Variable { get; } = variable;
}

internal sealed class BlockStatement(int offset, Statement[] statements) : Statement(StatementType.Block, offset)
{
    public Statement[] Statements { get; } = statements;

    protected override IEnumerable<Statement?> Children => Statements;
}

internal sealed record Branch(SimpleStatement? Test, Statement Body);

/// <summary>Runs the first branch whose test holds. Only the last may have no test.</summary>
internal sealed class IfStatement(int offset, Branch[] branches) : Statement(StatementType.If, offset)
{
    public Branch[] Branches { get; } = branches;

    protected override IEnumerable<Statement?> Children
    {
        get
        {
            foreach (Branch branch in Branches)
            {
                yield return branch.Test;
                yield return branch.Body;
            }
        }
    }
}

/// <summary>Repeats: a test before, the body, a step, a test after. Any but the body may be absent.</summary>
internal sealed class LoopStatement(int offset, SimpleStatement? before, Statement body, Statement? step, SimpleStatement? after)
    : Statement(StatementType.Loop, offset)
{
    public SimpleStatement? TestBefore { get; } = before;

    public Statement Body { get; } = body;

    public Statement? Step { get; } = step;

    public SimpleStatement? TestAfter { get; } = after;

    /// <summary>Whether a handler in the same function can see the variables after an error in the loop.</summary>
    public bool IsInTry { get; init; }

    public Region Region => field ??= new Region(this, IsInTry);

    protected override IEnumerable<Statement?> Children => [TestBefore, Body, Step, TestAfter];
}

/// <summary>Enters at the first case whose test holds, or else at the one with no test, and falls through.</summary>
internal sealed class SwitchStatement(int offset, DeclareStatement subject, Branch[] cases) : Statement(StatementType.Switch, offset)
{
    public DeclareStatement Subject { get; } = subject;

    public Branch[] Cases { get; } = cases;

    protected override IEnumerable<Statement?> Children => [Subject, .. Cases.Select(c => c.Test), .. Cases.Select(c => c.Body)];
}

internal sealed class TryStatement(int offset, Statement body, Statement handler, Statement? otherwise) : Statement(StatementType.Try, offset)
{
    public Statement Body { get; } = body;

    public Statement Handler { get; } = handler;

    public Statement? Else { get; } = otherwise;

    protected override IEnumerable<Statement?> Children => [Body, Handler, Else];
}
