using Ferite.Compiler.Syntax;

namespace Ferite.Compiler.Checking;

/// <summary>Checks statements and follows the flow through them. Each check tells whether the next statement can be reached.</summary>
internal sealed class StatementChecker(BodyChecker body)
{
    private StaticType _result = StaticType.Nothing;
    private Jumps? _jumps;

    /// <summary>Gives what the code can return.</summary>
    public StaticType CheckBody(BlockSyntax block) => CheckInScope(block) ? _result.Or(Kinds.Void) : _result;

    private static bool IsAlwaysTrue(ExpressionSyntax? test) => test is null || (test is LiteralSyntax literal && literal.Value.IsTrue);

    private bool CheckInScope(BlockSyntax block)
    {
        bool goesOn = true;
        bool hasWarned = false;
        foreach (StatementSyntax statement in block.Statements)
        {
            // A break after a return is a harmless habit, as is a stray semicolon.
            if (!goesOn && !hasWarned && statement is not (JumpSyntax { IsBreak: true } or BlockSyntax { Statements: [] }))
            {
                body.Warn(statement.Span.To(block.Statements[^1].Span), DiagnosticCode.UnreachableCode, "this code can never run");
                hasWarned = true;
            }

            goesOn &= Check(statement, isReached: goesOn);
        }

        return goesOn;
    }

    private bool CheckNested(StatementSyntax statement) => body.InScope(() => statement is BlockSyntax block ? CheckInScope(block) : Check(statement));

    private bool Check(StatementSyntax statement, bool isReached = true)
    {
        if (!StackGuard.HasRoom)
            throw new InsufficientExecutionStackException();
        switch (statement)
        {
            case ExpressionStatementSyntax { Expression: CallSyntax { Callee: NameSyntax { Name: "raise" }, Arguments: [var error], Block: null } }
                when body.Names.Find("raise") is not FunctionSymbol:
                return CheckRaise(error);
            case ExpressionStatementSyntax { Expression: AssignmentSyntax assignment }:
                body.Writes.Assign(assignment, isStatement: true);
                return true;
            case ExpressionStatementSyntax expression:
                body.Expressions.Check(expression.Expression);
                return true;
            case LocalsSyntax locals:
                foreach (VariableSyntax variable in locals.Variables)
                    body.Writes.Initialize(body.Declare(variable.Name, variable.Type, VariableRole.Local, ScriptAnalyzer.TraitsOf(variable)), variable.Initializer);
                return true;
            case ReturnSyntax exit:
                _result = _result.Or(exit.Value is null ? Kinds.Void : body.Expressions.Check(exit.Value));
                return false;
            case JumpSyntax jump when _jumps is not null:
                _jumps.Breaks |= isReached && jump.IsBreak;
                _jumps.Continues |= isReached && !jump.IsBreak;
                return false;
            default:
                return statement switch
                {
                    RaiseSyntax raise => CheckRaise(raise.Error),
                    BlockSyntax => CheckNested(statement),
                    IfSyntax choice => CheckIf(choice),
                    LoopSyntax loop => body.InScope(() => WithJumps(jumps => CheckLoop(loop, jumps))),
                    SwitchSyntax choice => WithJumps(_ => CheckSwitch(choice)),
                    TrySyntax attempt => CheckTry(attempt),
                    _ => true,
                };
        }
    }

    private bool CheckRaise(ExpressionSyntax syntax)
    {
        StaticType error = body.Expressions.Check(syntax);
        bool isOtherClass = error is { Substance: Kinds.Instance, IsExact: true, Target: ScriptClass type }
            && !body.Model.IsPartial(type) && !type.IsSubclassOf(body.Model.Program.Modules.ClassOf(typeof(ErrorObject)));
        if (isOtherClass || error.CannotBe(Kinds.Instance | Kinds.Foreign))
            body.Fault(syntax.Span, DiagnosticCode.WrongOperand, $"raise needs an object of class Error, not {error.Describe()}");
        return false;
    }

    private bool CheckIf(IfSyntax syntax)
    {
        bool goesOn = false;
        foreach (BranchSyntax branch in syntax.Branches)
        {
            body.Expressions.Check(branch.Test);
            goesOn |= CheckNested(branch.Body);
        }

        return syntax.Else is null || CheckNested(syntax.Else) || goesOn;
    }

    private bool WithJumps(Func<Jumps, bool> check)
    {
        Jumps? outer = _jumps;
        Jumps jumps = _jumps = new Jumps();
        bool goesOn = check(jumps);
        _jumps = outer;
        return goesOn || jumps.Breaks;
    }

    private bool CheckLoop(LoopSyntax loop, Jumps jumps)
    {
        if (loop.Start is not null)
            Check(loop.Start);
        body.Expressions.CheckOptional(loop.Test);
        body.Expressions.CheckOptional(loop.Step);
        bool reachesTest = CheckNested(loop.Body) || jumps.Continues || loop.TestsFirst;
        return reachesTest && !IsAlwaysTrue(loop.Test);
    }

    private bool CheckSwitch(SwitchSyntax syntax)
    {
        body.Expressions.Check(syntax.Subject);
        bool fallsOut = true;
        foreach (CaseSyntax label in syntax.Cases)
        {
            body.Expressions.CheckOptional(label.Value);
            fallsOut = CheckNested(label.Body);
        }

        return fallsOut || !syntax.Cases.Exists(label => label.Value is null);
    }

    private bool CheckTry(TrySyntax syntax)
    {
        bool wasGuarded = body.IsGuarded;
        body.IsGuarded = true;
        bool succeeds = CheckNested(syntax.Body);
        body.IsGuarded = wasGuarded;
        bool recovers = body.InScope(() =>
        {
            if (syntax.Caught is { } name)
                body.Declare(name, DeclaredType.Object, VariableRole.Given).Stored = body.Names.CaughtError;
            return CheckNested(syntax.Handler);
        });
        return ((syntax.Else is null || CheckNested(syntax.Else)) && succeeds) || recovers;
    }

    /// <summary>How the innermost loop or switch has been seen to be left.</summary>
    private sealed class Jumps
    {
        public bool Breaks { get; set; }

        public bool Continues { get; set; }
    }
}
