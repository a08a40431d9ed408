using System.Linq.Expressions;
using static Ferite.Compiler.Generation.Trees;

namespace Ferite.Compiler.Generation;

/// <summary>Turns statements into steps and jumps. A statement that has never run is left to the interpreter.</summary>
internal sealed class StatementGenerator(Unit unit)
{
    private LabelTarget? _break;
    private LabelTarget? _continue;

    private CodeBuilder Code => unit.Code;

    /// <summary>False if the statement was left to the interpreter, so that nothing after it in its block can be reached.</summary>
    public bool Emit(Statement statement)
    {
        if (!Begin(statement))
            return false;
        unit.EnterNode();
        switch (statement)
        {
            case SimpleStatement simple:
                unit.Speculate(simple, () => EmitSimple(simple));
                break;
            case BlockStatement block:
                EmitBlock(block);
                break;
            case IfStatement choice:
                EmitIf(choice);
                break;
            case LoopStatement loop:
                EmitLoop(loop);
                break;
            case SwitchStatement choice:
                EmitSwitch(choice);
                break;
            default:
                EmitTry((TryStatement)statement);
                break;
        }

        unit.LeaveNode();
        return true;
    }

    /// <summary>Counts the step that a call is. An inlined call leaves the check to the loop or function around it.</summary>
    public void EmitEntryPoll(Statement body)
    {
        unit.BeginStatement(body);
        if (unit.Caller is null)
            EmitPoll();
        else if (unit.Body.Tiering.CountsSteps)
            Code.Add(Expression.PreDecrementAssign(unit.Bailouts.AnyFrame.Get(nameof(Frame.Thread)).Get(nameof(ScriptThread.Fuel))));
    }

    /// <summary>When the limits need looking at, the interpreter does it: a call here would cost every iteration its registers.</summary>
    private void EmitPoll()
    {
        if (!unit.Body.Tiering.HasLimits)
            return;
        Expression thread = unit.Bailouts.AnyFrame.Get(nameof(Frame.Thread));
        unit.Bailouts.Unless(thread.Call(unit.Body.Tiering.CountsSteps ? nameof(ScriptThread.TryStep) : nameof(ScriptThread.IsCalm)));
    }

    /// <summary>A statement with nothing to learn from is compiled whether or not it has run.</summary>
    private static bool IsTrivial(Statement statement) => statement switch
    {
        SimpleStatement { Type: StatementType.Break or StatementType.Continue or StatementType.Return, Expression: null or ConstantNode } => true,
        BlockStatement { Statements: [] } => true,
        BlockStatement { Statements: [SimpleStatement only] } => IsTrivial(only),
        _ => false,
    };

    private bool Begin(Statement statement)
    {
        unit.BeginStatement(statement);
        if (statement.HasRun || IsTrivial(statement))
            return true;
        unit.Bailouts.Always();
        return false;
    }

    private void EmitSimple(SimpleStatement statement)
    {
        Node? expression = statement.Expression;
        switch (statement.Type)
        {
            case StatementType.Evaluate:
                unit.Expressions.EmitForEffect(expression!);
                break;
            case StatementType.Declare:
                Variable variable = ((DeclareStatement)statement).Variable;
                unit.Locals.Declare(variable, unit.Locals.Coerce(variable, Operand.Void, unit.Expressions.Emit(expression!), statement.Offset));
                break;
            case StatementType.Return:
                Operand result = unit.Expressions.EmitUnnarrowed(expression!);
                unit.SetResult(result);
                if (expression is LocalNode { Variable.DiesOnReturn: true })
                    unit.Locals.ForArray(result, nameof(ArrayValue.Release));
                Code.Jump(unit.ReturnExit);
                break;
            case StatementType.Raise:
                Operand error = unit.Expressions.Emit(expression!);
                Code.Add(unit.At(statement.Offset).Call(nameof(Frame.Raise), error.AsValue));
                Code.Jump(unit.RaiseTarget);
                break;
            default:
                Code.Jump(statement.Type == StatementType.Break ? _break! : _continue!);
                break;
        }
    }

    private bool EmitTest(SimpleStatement test, bool jumpsWhen, LabelTarget target)
    {
        if (!Begin(test))
            return false;
        unit.Speculate(test, () => unit.Expressions.EmitBranch(test.Expression!, jumpsWhen, target));
        return true;
    }

    private void EmitBlock(BlockStatement block)
    {
        Bailouts.Link? scope = unit.Bailouts.Scope;
        foreach (Statement statement in block.Statements)
        {
            if (!Emit(statement))
                break;
        }

        unit.Bailouts.Scope = scope;
    }

    private void EmitIf(IfStatement statement)
    {
        LabelTarget end = Expression.Label();
        foreach (Branch branch in statement.Branches)
        {
            LabelTarget next = Expression.Label();
            if (branch.Test is not null && !EmitTest(branch.Test, jumpsWhen: false, next))
                break;
            Emit(branch.Body);
            Code.Jump(end);
            Code.Mark(next);
        }

        Code.Mark(end);
    }

    private void EmitLoop(LoopStatement loop)
    {
        LabelTarget next = Expression.Label();
        Dictionary<Local, object> before = unit.Locals.All.ToDictionary(local => local, local => local.Identity);
        bool IsCarried(Local local) => before.TryGetValue(local, out object? identity) ? identity != local.Identity : local is { IsOuter: true, IsAssigned: true };
        bool isInnermost = !unit.Body.Statements[(loop.Id + 1)..(loop.LastId + 1)].Exists(inner => inner is LoopStatement);
        Breakable(next, end =>
        {
            List<Expression> steps = Code.CaptureSteps(() => EmitIteration(loop, next, end));
            LoopRegisters.Emit(Code, steps, unit.Locals.All.Where(local => isInnermost && local.IsReal && IsCarried(local)));
        });
    }

    private void EmitIteration(LoopStatement loop, LabelTarget next, LabelTarget end)
    {
        LabelTarget top = Expression.Label();
        Code.MarkOpen(top);
        unit.Bailouts.BeginStatement(loop.Id);
        EmitPoll();
        if (loop.TestBefore is not null)
            EmitTest(loop.TestBefore, jumpsWhen: false, end);
        Emit(loop.Body);
        Code.Mark(next);
        if (loop.Step is not null)
            Emit(loop.Step);
        if (loop.TestAfter is not null)
            EmitTest(loop.TestAfter, jumpsWhen: false, end);
        Code.Jump(top);
    }

    private void EmitSwitch(SwitchStatement statement)
    {
        Bailouts.Link? scope = unit.Bailouts.Scope;
        LabelTarget top = Expression.Label();
        LabelTarget[] entries = Array.ConvertAll(statement.Cases, _ => Expression.Label());
        Code.MarkOpen(top);
        EmitPoll();
        if (!Emit(statement.Subject))
            return;
        Breakable(top, end =>
        {
            LabelTarget fallback = end;
            for (int i = 0; i < entries.Length; i++)
            {
                if (statement.Cases[i].Test is not { } test)
                    fallback = entries[i];
                else if (!EmitTest(test, jumpsWhen: true, entries[i]))
                    break;
            }

            Code.Jump(fallback);
            for (int i = 0; i < entries.Length; i++)
            {
                Code.Mark(entries[i]);
                Emit(statement.Cases[i].Body);
            }
        });
        unit.Bailouts.Scope = scope;
    }

    private void Breakable(LabelTarget continueTarget, Action<LabelTarget> emit)
    {
        (LabelTarget? outerBreak, LabelTarget? outerContinue) = (_break, _continue);
        LabelTarget end = _break = Expression.Label();
        _continue = continueTarget;
        emit(end);
        Code.Mark(end);
        (_break, _continue) = (outerBreak, outerContinue);
    }

    private void EmitTry(TryStatement statement)
    {
        LabelTarget outerRaise = unit.RaiseTarget;
        LabelTarget raised = unit.RaiseTarget = Expression.Label();
        LabelTarget handler = Expression.Label();
        LabelTarget end = Expression.Label();
        ParameterExpression caught = Code.NewVariable(typeof(Exception));
        ParameterExpression exception = Expression.Variable(typeof(Exception));
        Expression body = Code.Capture(() => Emit(statement.Body));
        unit.RaiseTarget = outerRaise;

        // The handler runs outside the catch block, where the stack has been unwound.
        Expression leave = Expression.Block(Expression.Assign(caught, exception), Expression.Goto(handler));
        Code.Add(Expression.TryCatch(body, Expression.Catch(exception, leave, Call(typeof(Errors), nameof(Errors.IsCatchable), exception))));
        if (statement.Else is not null)
            Emit(statement.Else);
        Code.Jump(end);
        Code.Mark(raised);
        Code.Assign(caught, Literal<Exception?>(null));
        Code.MarkOpen(handler);
        Code.Facts.ForgetObjects();
        Code.Add(unit.Frame.Call(nameof(Frame.Catch), caught));
        Emit(statement.Handler);
        Code.Mark(end);
    }
}
