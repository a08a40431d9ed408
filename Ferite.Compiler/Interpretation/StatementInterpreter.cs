namespace Ferite.Compiler.Interpretation;

/// <summary>Runs cold statements. It can also start in the middle of a function, where compiled code stopped.</summary>
internal static class StatementInterpreter
{
    // What a .NET exception costs, in nodes.
    private const int ExceptionHeat = 2000;

    public static Completion Execute(Activation activation, Statement statement)
    {
        activation.Arrive(statement);
        if (statement.Type <= StatementType.Continue)
            return ExecuteSimple(activation, (SimpleStatement)statement);
        if (!StackGuard.HasRoom)
        {
            activation.Frame.Position = statement.Offset + 1;
            throw Errors.TooDeep();
        }

        return statement.Type switch
        {
            StatementType.Block => ExecuteBlock(activation, (BlockStatement)statement),
            StatementType.If => ExecuteIf(activation, (IfStatement)statement),
            StatementType.Loop => ExecuteLoop(activation, (LoopStatement)statement),
            StatementType.Switch => ExecuteSwitch(activation, (SwitchStatement)statement),
            _ => ExecuteTry(activation, (TryStatement)statement),
        };
    }

    private static Completion ExecuteSimple(Activation activation, SimpleStatement statement)
    {
        if (statement.Expression is not { } expression)
        {
            activation.Replay = null;
            return statement.Type == StatementType.Break ? Completion.Break : Completion.Continue;
        }

        Value value = Evaluate(activation, statement, expression);
        if (value.IsMarker)
            return Completion.Raise;
        activation.Frame.Position = statement.Offset + 1;
        switch (statement.Type)
        {
            case StatementType.Declare:
                Variable variable = ((DeclareStatement)statement).Variable;
                activation.Declare(variable, TypeRules.Assign(variable.Type, Value.Void, value, variable.Name));
                return Completion.Normal;
            case StatementType.Return:
                if (expression is LocalNode { Variable.DiesOnReturn: true })
                    (value.Ref as ArrayValue)?.Release();
                activation.Result = value;
                return Completion.Return;
            case StatementType.Raise:
                activation.Frame.Raise(value);
                return Completion.Raise;
            default:
                return Completion.Normal;
        }
    }

    /// <summary>A call that is the whole expression may give <see cref="Value.Raised"/>, which saves a .NET exception.</summary>
    private static Value Evaluate(Activation activation, Statement statement, Node expression)
    {
        activation.AddHeat(statement.Size);
        Value value = ExpressionInterpreter.EvaluateOrRaise(activation, expression);
        activation.Replay = null;
        return value;
    }

    private static bool Holds(Activation activation, SimpleStatement test)
    {
        activation.Arrive(test);
        return activation.Frame.Checked(Evaluate(activation, test, test.Expression!)).IsTrue;
    }

    private static Completion ExecuteBlock(Activation activation, BlockStatement block)
    {
        foreach (Statement statement in block.Statements)
        {
            if (activation.Reaches(statement) && Execute(activation, statement) is not Completion.Normal and var completion)
                return completion;
        }

        return Completion.Normal;
    }

    private static Completion ExecuteIf(Activation activation, IfStatement statement)
    {
        foreach (Branch branch in statement.Branches)
        {
            bool isTaken = branch.Test is { } test && activation.Reaches(test) ? Holds(activation, test) : activation.Reaches(branch.Body);
            if (isTaken)
                return Execute(activation, branch.Body);
        }

        return Completion.Normal;
    }

    private static Completion ExecuteLoop(Activation activation, LoopStatement loop)
    {
        Region region = loop.Region;
        while (true)
        {
            long heatBefore = activation.Heat;
            if (!activation.IsSeeking)
            {
                Completion compiled = region.TryRun(activation);
                if (compiled != Completion.Unfinished)
                    return compiled;
                activation.Arrive(loop);
                if (!activation.IsSeeking)
                    activation.Poll(loop);
            }

            Completion completion = Iterate(activation, loop);
            region.AddHeat(activation.Code, activation.Heat - heatBefore + 1);
            if (completion != Completion.Normal)
                return completion == Completion.Break ? Completion.Normal : completion;
        }
    }

    private static Completion Iterate(Activation activation, LoopStatement loop)
    {
        if (loop.TestBefore is { } before && activation.Reaches(before) && !Holds(activation, before))
            return Completion.Break;
        if (activation.Reaches(loop.Body) && Execute(activation, loop.Body) is not (Completion.Normal or Completion.Continue) and var completion)
            return completion;
        if (loop.Step is { } step && activation.Reaches(step) && Execute(activation, step) == Completion.Raise)
            return Completion.Raise;
        return loop.TestAfter is null || Holds(activation, loop.TestAfter) ? Completion.Normal : Completion.Break;
    }

    private static Completion ExecuteSwitch(Activation activation, SwitchStatement statement)
    {
        Completion completion;
        do
        {
            if (!activation.IsSeeking)
                activation.Poll(statement);
            if (activation.Reaches(statement.Subject) && Execute(activation, statement.Subject) == Completion.Raise)
                return Completion.Raise;
            completion = Completion.Normal;
            for (int i = FindCase(activation, statement.Cases); i < statement.Cases.Length && completion == Completion.Normal; i++)
                completion = Execute(activation, statement.Cases[i].Body);
        }
        while (completion == Completion.Continue);
        return completion == Completion.Break ? Completion.Normal : completion;
    }

    private static int FindCase(Activation activation, Branch[] cases)
    {
        int fallback = cases.Length;
        for (int i = 0; i < cases.Length; i++)
        {
            if (activation.IsSeeking && activation.Reaches(cases[i].Body))
                return i;
            if (cases[i].Test is not { } test)
                fallback = i;
            else if (activation.Reaches(test) && Holds(activation, test))
                return i;
        }

        return fallback;
    }

    private static Completion ExecuteTry(Activation activation, TryStatement statement)
    {
        if (!activation.Reaches(statement.Body))
            return Execute(activation, activation.Reaches(statement.Handler) ? statement.Handler : statement.Else!);
        Completion completion = Completion.Raise;
        Exception? caught = null;
        try
        {
            completion = Execute(activation, statement.Body);
        }
        catch (Exception exception) when (Errors.IsCatchable(exception))
        {
            caught = exception;
            activation.Replay = null;
            activation.AddHeat(ExceptionHeat);
        }

        if (completion != Completion.Raise)
            return completion == Completion.Normal && statement.Else is not null ? Execute(activation, statement.Else) : completion;
        activation.Frame.Catch(caught);
        return Execute(activation, statement.Handler);
    }
}
