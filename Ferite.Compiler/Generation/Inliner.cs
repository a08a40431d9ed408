using System.Linq.Expressions;
using static Ferite.Compiler.Generation.Trees;

namespace Ferite.Compiler.Generation;

/// <summary>
/// Compiles a small function in place of a call to it, under the call's own guard. If the inlined code gives up,
/// the call is handed to the interpreter half done, and so is the statement that made it.
/// </summary>
internal static class Inliner
{
    private const int MaxSize = 90;
    private const int MaxDepth = 3;

    // Inlining stops well before the unit would be too large to compile.
    private const int MaxNodesInUnit = 700;

    public static bool CanInline(Unit unit, FunctionBody callee)
    {
        int depth = 0;
        int copies = 0;
        for (Unit? outer = unit; outer is not null; outer = outer.Caller, depth++)
            copies += outer.Body == callee ? 1 : 0;
        return depth <= MaxDepth && copies < 2 && unit.NodeCount < MaxNodesInUnit && callee.Body.Size <= MaxSize && callee.Body.HasRun
            && callee.PlainArity >= 0 && callee.Recipient is null && !callee.Statements.Exists(statement => statement is TryStatement or LoopStatement);
    }

    public static Operand Emit(Unit unit, CallNode call, FunctionBody callee, Expression function, Operand receiver, List<Operand> arguments, Kinds expected)
    {
        CodeBuilder code = unit.Code;
        Expression self = code.Hold(receiver.Code);
        (Fact[]? known, int upsets) = (code.Facts.Current, code.Facts.Upsets);
        var inner = new Unit(callee, code, unit.Bailouts.AnyFrame, function, self, expected, unit) { SelfIdentity = receiver.Identity ?? new object() };
        var generator = new BodyGenerator(inner, () => unit.AtHarmless(call.Offset));
        LabelTarget suspended = unit.Bailouts.Target(keepsValues: true);
        code.Nested(() =>
        {
            generator.Bind(arguments, null, unit.Bailouts.Target());
            generator.EmitStatements();
        });

        if (inner.Bailouts.Effects > 0)
            unit.Bailouts.NoteEffect();
        unit.Bailouts.Stubs.AddRange(code.CaptureSteps(() =>
        {
            inner.Bailouts.Stubs.ForEach(code.Add);
            code.Mark(inner.Bailouts.Exit);
            code.Add(Call(typeof(SuspendedCall), nameof(SuspendedCall.Save), unit.Bailouts.AnyFrame, Embed(call), function, self, inner.Bailouts.StatementId));
            code.Jump(suspended);
        }));

        // A raise stays with the steps: the caller's handler may be inside a try block, which a stub cannot jump into.
        LabelTarget end = Expression.Label();
        code.Jump(end);
        code.Mark(inner.RaiseExit);
        generator.EndLoans();
        code.Jump(unit.RaiseTarget);
        code.Mark(end);
        code.Facts.Current = known;
        if (code.Facts.Upsets != upsets)
            code.Facts.ForgetObjects();
        return new Operand(inner.Result, expected);
    }
}
