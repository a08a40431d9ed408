using System.Linq.Expressions;
using static Ferite.Compiler.Generation.Trees;

namespace Ferite.Compiler.Generation;

/// <summary>A function from its parameters to its result, whether it is a lambda of its own or inlined in another.</summary>
/// <param name="unit">The function's unit.</param>
/// <param name="caller">Gives the caller's frame, when that turns out to be needed.</param>
internal sealed class BodyGenerator(Unit unit, Func<Expression> caller)
{
    private readonly List<Operand> _lent = [];

    private CodeBuilder Code => unit.Code;

    private FunctionBody Body => unit.Body;

    /// <summary>Jumps to <paramref name="decline"/>, with nothing done, if the arguments are not of the kinds seen.</summary>
    public void Bind(IReadOnlyList<Operand> given, Expression? allArguments, LabelTarget decline)
    {
        Local[] parameters = [.. given.Select((argument, i) => unit.Locals.Create(Body.Variables[i], known: KnownKinds(Body.Variables[i], argument)))];
        for (int i = 0; i < parameters.Length; i++)
        {
            unit.NoteAssumption((long)parameters[i].Kinds);
            Code.JumpIf(Fits(parameters[i], given[i]).Not(), decline);
        }

        for (int i = 0; i < parameters.Length; i++)
            BindParameter(parameters[i], given[i]);
        for (int i = 0; i < Body.Captures.Length; i++)
        {
            Local capture = unit.Locals.Create(Body.Captures[i]);
            Bind(capture, Expression.Convert(unit.Self.KnownAs(typeof(Closure)).Get(nameof(Closure.Captures)).At(i), capture.Code.Type));
        }

        if (Body.Recipient is not null)
            BindHidden(Body.Recipient, new Operand(caller().Get(nameof(Frame.Block)), Kinds.Object));
        if (Body.Arguments is not null)
            BindHidden(Body.Arguments, Operand.Of(Call(typeof(Fast), nameof(Fast.CollectArguments), caller(), allArguments!, Literal(Body.Signature.ReferenceMask != 0))));
    }

    /// <summary>
    /// Falls through with the result set. The frame is entered just before the first statement that needs it, so
    /// an early return such as a recursion's base case costs none.
    /// </summary>
    public void EmitStatements()
    {
        LabelTarget withoutFrame = Expression.Label("leave");
        LabelTarget withFrame = Expression.Label("return");
        var exits = new List<Expression>();
        unit.Statements.EmitEntryPoll(Body.Body);
        foreach (Statement statement in Body.Body.Statements)
        {
            bool hadFrame = unit.UsesFrame;
            bool goesOn = true;
            LabelTarget exit = unit.ReturnExit = Expression.Label();
            List<Expression> steps = Code.CaptureSteps(() => goesOn = unit.Statements.Emit(statement));
            if (unit.UsesFrame && !hadFrame)
                Code.Assign(unit.Frame, caller().Call(nameof(Frame.Enter), unit.Function));
            steps.ForEach(Code.Add);
            exits.AddRange([Expression.Label(exit), Expression.Goto(unit.UsesFrame ? withFrame : withoutFrame)]);
            if (!goesOn)
                break;
        }

        unit.BeginEnd();
        unit.SetResult(Operand.Void);
        Code.Jump(withFrame);
        exits.ForEach(Code.Add);
        Code.Mark(withFrame);
        if (unit.UsesFrame)
            Code.Assign(unit.Frame.Get(nameof(Frame.Position)), Literal(0));
        Code.Mark(withoutFrame);
        EndLoans();
    }

    public void EndLoans()
    {
        foreach (Operand lent in _lent)
            unit.Locals.ForArray(lent, nameof(ArrayValue.EndLoan));
    }

    /// <summary>A parameter that is never assigned needs no more room than this caller's argument.</summary>
    private static Kinds? KnownKinds(Variable parameter, Operand argument) =>
        !parameter.IsWritten && Operand.IsCheapToTest(argument.Kinds) && argument.IsOnly(parameter.Type.Accepted()) ? argument.Kinds : null;

    private Expression Fits(Local parameter, Operand argument)
    {
        if (parameter.Storage != Storage.Reference)
            return argument.Is(parameter.Storage == Storage.Direct ? parameter.Kinds : parameter.Variable.Type.Accepted());
        Expression isReference = Expression.TypeIs(argument.AsReference, typeof(Reference));

        // Overload resolution has checked a function's arguments. Nothing has checked a closure's.
        return !Body.IsClosure ? isReference
            : isReference.And(Operand.Of(Call(typeof(Reference), nameof(Reference.Dereference), caller(), argument.Code)).Is(parameter.Variable.Type.Accepted()));
    }

    private void BindParameter(Local parameter, Operand argument)
    {
        if (parameter.Storage == Storage.Reference)
        {
            Bind(parameter, argument.AsReference.KnownAs(typeof(Reference)));
        }
        else if (parameter.Storage == Storage.Cell)
        {
            Bind(parameter, Embed(parameter.Variable).Call(nameof(Variable.NewCell), argument.AsValue.Call(nameof(Value.Retained))));
        }
        else
        {
            Bind(parameter, argument.In(parameter.Code.Type, parameter.Kinds));
            parameter.Identity = argument.Identity ?? parameter.Identity;
            if (!parameter.Content.May(Kinds.Array))
                return;
            var lent = new Operand(Code.NewVariable(parameter.Code.Type), parameter.Kinds);
            Code.Assign(lent.Code, parameter.Code);
            unit.Locals.ForArray(lent, nameof(ArrayValue.BeginLoan));
            unit.Bailouts.AddLoan(lent);
            _lent.Add(lent);
        }
    }

    /// <summary>These hold whatever the caller gave, so they are not narrowed to what has been seen.</summary>
    private void BindHidden(Variable variable, Operand content)
    {
        content = Code.Hold(content.Kinds == Kinds.Array ? content : content with { Code = content.AsValue });
        Local local = unit.Locals.Create(variable, known: content.Kinds);
        unit.Locals.Retain(content);
        Bind(local, local.Storage == Storage.Direct ? content.Code : Embed(variable).Call(nameof(Variable.NewCell), content.AsValue));
    }

    private void Bind(Local local, Expression content)
    {
        Code.Assign(local.Code, content);
        unit.Bailouts.AddVariable(local.Variable, local.Content);
    }
}
