using Ferite.Compiler.Syntax;

namespace Ferite.Compiler.Analysis;

internal sealed class StatementAnalyzer(FunctionAnalyzer function)
{
    private readonly ExpressionAnalyzer _expressions = new(function);
    private int _loopDepth;
    private int _tryDepth;

    /// <summary>Analyses a block's statements in the scope that is already open.</summary>
    public BlockStatement AnalyzeInScope(BlockSyntax block)
    {
        var statements = new List<Statement>(block.Statements.Count);
        foreach (StatementSyntax statement in block.Statements)
            AnalyzeInto(statements, statement);
        return new BlockStatement(block.Span.Start, [.. statements]);
    }

    private void AnalyzeInto(List<Statement> statements, StatementSyntax syntax)
    {
        ScriptThread.PollCurrent();
        if (syntax is not LocalsSyntax locals)
        {
            statements.Add(Analyze(syntax));
            return;
        }

        foreach (VariableSyntax variable in locals.Variables)
            Declare(statements, variable);
    }

    private void Declare(List<Statement> statements, VariableSyntax syntax)
    {
        int offset = syntax.Name.Span.Start;
        Variable variable = function.Declare(syntax.Name, syntax.Type, ScriptAnalyzer.TraitsOf(syntax));
        Node? initializer = syntax.Initializer is null ? null : _expressions.Analyze(syntax.Initializer);
        if (initializer is not null && variable.Mentions == 0)
        {
            statements.Add(new DeclareStatement(offset, variable, initializer));
            return;
        }

        // An initialiser that mentions its own variable, as a recursive closure does, needs it to exist first.
        statements.Add(new DeclareStatement(offset, variable, new ConstantNode(syntax.Type.Default())));
        if (initializer is null)
            return;
        if ((variable.Traits & VariableTraits.Sealed) != 0)
            variable.AwaitAssignment();
        statements.Add(new SimpleStatement(StatementType.Evaluate, offset, new AssignNode(NodeType.Assign, offset, new LocalNode(offset, variable), initializer)));
    }

    private Statement Analyze(StatementSyntax syntax)
    {
        if (!StackGuard.HasRoom)
            throw new InsufficientExecutionStackException();
        int offset = syntax.Span.Start;
        return syntax switch
        {
            ExpressionStatementSyntax { Expression: CallSyntax { Callee: NameSyntax { Name: "raise" }, Arguments: [var error], Block: null } }
                when !function.Script.DeclaresFunction("raise") => Simple(StatementType.Raise, offset, error),
            ExpressionStatementSyntax statement => Simple(StatementType.Evaluate, offset, statement.Expression),
            ReturnSyntax statement => Simple(StatementType.Return, offset, statement.Value ?? new LiteralSyntax(syntax.Span, Value.Void)),
            RaiseSyntax statement => Simple(StatementType.Raise, offset, statement.Error),
            JumpSyntax jump => AnalyzeJump(jump),
            BlockSyntax block => InScope(() => AnalyzeInScope(block)),
            IfSyntax statement => AnalyzeIf(statement),
            LoopSyntax loop => InScope(() => AnalyzeLoop(loop)),
            SwitchSyntax statement => AnalyzeSwitch(statement),
            TrySyntax statement => AnalyzeTry(statement),
            _ => Analyze(new BlockSyntax(syntax.Span, [syntax])),
        };
    }

    private SimpleStatement Simple(StatementType type, int offset, ExpressionSyntax expression) => new(type, offset, _expressions.Analyze(expression));

    private SimpleStatement? Test(ExpressionSyntax? test) => test is null ? null : Simple(StatementType.Test, test.Span.Start, test);

    private Statement InScope(Func<Statement> analyze)
    {
        function.OpenScope();
        Statement statement = analyze();
        function.CloseScope();
        return statement;
    }

    private Statement AnalyzeJump(JumpSyntax jump)
    {
        if (_loopDepth > 0)
            return new SimpleStatement(jump.IsBreak ? StatementType.Break : StatementType.Continue, jump.Span.Start, null);
        function.Script.Report(jump.Span, DiagnosticCode.Misplaced, $"'{(jump.IsBreak ? "break" : "continue")}' is outside any loop or switch, and does nothing", isWarning: true);
        return new BlockStatement(jump.Span.Start, []);
    }

    private IfStatement AnalyzeIf(IfSyntax syntax)
    {
        var branches = new List<Branch>();
        foreach (BranchSyntax branch in syntax.Branches)
            branches.Add(new Branch(Test(branch.Test), Analyze(branch.Body)));
        if (syntax.Else is not null)
            branches.Add(new Branch(null, Analyze(syntax.Else)));
        return new IfStatement(syntax.Span.Start, [.. branches]);
    }

    private Statement AnalyzeLoop(LoopSyntax syntax)
    {
        int offset = syntax.Span.Start;
        var statements = new List<Statement>();
        if (syntax.Start is not null)
            AnalyzeInto(statements, syntax.Start);
        SimpleStatement? test = Test(syntax.Test);
        Statement? step = syntax.Step is null ? null : Simple(StatementType.Evaluate, syntax.Step.Span.Start, syntax.Step);
        _loopDepth++;
        Statement body = Analyze(syntax.Body);
        _loopDepth--;
        var loop = new LoopStatement(offset, syntax.TestsFirst ? test : null, body, step, syntax.TestsFirst ? null : test) { IsInTry = _tryDepth > 0 };
        return statements.Count == 0 ? loop : new BlockStatement(offset, [.. statements, loop]);
    }

    private SwitchStatement AnalyzeSwitch(SwitchSyntax syntax)
    {
        Variable subject = function.DeclareHidden();
        var declaration = new DeclareStatement(syntax.Subject.Span.Start, subject, _expressions.Analyze(syntax.Subject));
        var cases = new List<Branch>();
        _loopDepth++;
        foreach (CaseSyntax label in syntax.Cases)
        {
            int offset = label.Body.Span.Start;
            Node? matches = label.Value is null ? null : new BinaryNode(offset, BinaryOperator.Equal, new LocalNode(offset, subject), _expressions.Analyze(label.Value));
            cases.Add(new Branch(matches is null ? null : new SimpleStatement(StatementType.Test, offset, matches), Analyze(label.Body)));
        }

        _loopDepth--;
        return new SwitchStatement(syntax.Span.Start, declaration, [.. cases]);
    }

    private TryStatement AnalyzeTry(TrySyntax syntax)
    {
        _tryDepth++;
        Statement body = Analyze(syntax.Body);
        _tryDepth--;
        Statement handler = syntax.Caught is not { } name ? Analyze(syntax.Handler) : InScope(() =>
        {
            int offset = name.Span.Start;
            var caught = new DeclareStatement(offset, function.Declare(name, DeclaredType.Object), new IntrinsicNode(offset, Intrinsic.GetError));
            return new BlockStatement(offset, [caught, Analyze(syntax.Handler)]);
        });
        return new TryStatement(syntax.Span.Start, body, handler, syntax.Else is null ? null : Analyze(syntax.Else));
    }
}
