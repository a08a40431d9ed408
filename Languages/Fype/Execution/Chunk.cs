using System.Linq.Expressions;
using Ferite.Languages.Execution;
using Ferite.Runtime.Execution;

namespace Ferite.Languages.Fype.Execution;

/// <summary>An expression tree of bounded size. It is interpreted until it has run often enough to repay compiling.</summary>
internal sealed class Chunk(Expression<Func<Unit, Value>> tree, int offset)
{
    private const int InterpretedRuns = 50;

    private Func<Unit, Value>? _interpreted;
    private Func<Unit, Value>? _compiled;
    private int _runs;

    public Value Run(Unit unit)
    {
        if (unit.Run.NeedsProbe && !unit.Run.Probe())
            throw unit.Error(offset, 1, ScriptRun.TooDeep);
        unit.Run.Step();
        return (_compiled ?? Prepare())(unit);
    }

    /// <summary>Runs the turn of a loop until it gives false.</summary>
    public void Repeat(Unit unit)
    {
        while (Run(unit).IsTrue)
        {
        }
    }

    // The script may have left little stack, and both kinds of preparation recurse.
    private Func<Unit, Value> Prepare() => ++_runs > InterpretedRuns
        ? _compiled = StackGuard.OnNewStack(tree.Compile)
        : _interpreted ??= StackGuard.OnNewStack(() => tree.Compile(preferInterpretation: true));
}
