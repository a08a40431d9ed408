namespace Ferite.Compiler.Syntax;

internal sealed class StatementParser(Parser parser, TokenReader tokens)
{
    public StatementSyntax Parse()
    {
        tokens.Enter();
        StatementSyntax statement = ParseAny(tokens.Current);
        tokens.Leave();
        return statement;
    }

    public BlockSyntax ParseBlock()
    {
        Token opening = tokens.Expect("{");
        List<StatementSyntax> statements = ParseUntil(token => token.Is("}"));
        tokens.ExpectClosing("}", opening);
        return new BlockSyntax(tokens.From(opening), statements);
    }

    private StatementSyntax ParseAny(Token first)
    {
        if (first.Is("{"))
            return ParseBlock();
        if (tokens.Accept(";"))
            return new BlockSyntax(first.Span, []);
        if (parser.Declarations.StartsVariables())
            return Terminated(ParseLocals());
        return (first.IsWord ? first.Text : "") switch
        {
            "if" => ParseIf(),
            "while" => ParseWhile(),
            "do" => ParseDo(),
            "for" => ParseFor(),
            "switch" => ParseSwitch(),
            "iferr" => ParseTry(),
            "monitor" when tokens.Peek(1).Is("{") => ParseTry(),
            "raise" when StartsRaise() => Terminated(ParseRaise()),
            "return" => Terminated(ParseReturn(), mayBeOpen: true),
            "break" or "continue" => Terminated(new JumpSyntax(tokens.Take().Span, first.Text == "break")),
            "function" or "class" or "namespace" or "protocol" or "global" or "uses" =>
                throw tokens.Fail(first.Span, $"'{first.Text}' cannot be used inside a function or block; is a '}}' missing above?", DiagnosticCode.Misplaced),
            "else" => throw tokens.Fail(first.Span, "this 'else' follows no 'if'"),
            _ => ParseExpressionStatement(first),
        };
    }

    private StatementSyntax ParseExpressionStatement(Token first)
    {
        ExpressionSyntax expression = parser.Expressions.Parse();
        if (first.Is("foreach") && !tokens.Current.Is(";"))
            throw tokens.Fail(first.Span, "foreach is not part of the language; write: Array.each(a) using (value) { ... };", DiagnosticCode.Unsupported);
        return Terminated(new ExpressionStatementSyntax(expression), mayBeOpen: true);
    }

    private StatementSyntax Terminated(StatementSyntax statement, bool mayBeOpen = false)
    {
        if (!(mayBeOpen && tokens.AtEnd && parser.AllowsOpenEnd))
            tokens.ExpectSemicolon();
        return statement;
    }

    private List<StatementSyntax> ParseUntil(Func<Token, bool> isEnd)
    {
        var statements = new List<StatementSyntax>();
        while (!tokens.AtEnd && !isEnd(tokens.Current))
            tokens.Recovering(() => statements.Add(Parse()));
        return statements;
    }

    private LocalsSyntax ParseLocals()
    {
        Token first = tokens.Current;
        List<VariableSyntax> variables = parser.Declarations.ParseVariables(parser.Declarations.ParseModifiers());
        if ((variables[0].Modifiers & ~(Modifiers.Final | Modifiers.Atomic)) != 0)
            tokens.Report(first.Span, "a local variable can only be final or atomic", DiagnosticCode.Misplaced);
        return new LocalsSyntax(tokens.From(first), variables);
    }

    private IfSyntax ParseIf()
    {
        Token first = tokens.Current;
        var branches = new List<BranchSyntax>();
        while (tokens.Accept("if"))
        {
            branches.Add(new BranchSyntax(parser.Expressions.ParseParenthesized(), Parse()));
            if (!tokens.Accept("else"))
                return new IfSyntax(tokens.From(first), branches, null);
        }

        StatementSyntax otherwise = Parse();
        return new IfSyntax(tokens.From(first), branches, otherwise);
    }

    private LoopSyntax ParseWhile()
    {
        Token first = tokens.Take();
        ExpressionSyntax test = parser.Expressions.ParseParenthesized();
        StatementSyntax body = Parse();
        return new LoopSyntax(tokens.From(first), null, test, null, body, TestsFirst: true);
    }

    private LoopSyntax ParseDo()
    {
        Token first = tokens.Take();
        StatementSyntax body = Parse();
        tokens.Expect("while");
        ExpressionSyntax test = parser.Expressions.ParseParenthesized();
        tokens.Accept(";");
        return new LoopSyntax(tokens.From(first), null, test, null, body, TestsFirst: false);
    }

    private LoopSyntax ParseFor()
    {
        Token first = tokens.Take();
        Token opening = tokens.Expect("(");
        StatementSyntax? start = parser.Declarations.StartsVariables() ? ParseLocals()
            : ParseOptional(";") is { } expression ? new ExpressionStatementSyntax(expression)
            : null;
        tokens.Expect(";");
        ExpressionSyntax? test = ParseOptional(";");
        tokens.Expect(";");
        ExpressionSyntax? step = ParseOptional(")");
        tokens.ExpectClosing(")", opening);
        StatementSyntax body = Parse();
        return new LoopSyntax(tokens.From(first), start, test, step, body, TestsFirst: true);
    }

    private ExpressionSyntax? ParseOptional(string terminator) => tokens.Current.Is(terminator) ? null : parser.Expressions.Parse();

    private SwitchSyntax ParseSwitch()
    {
        Token first = tokens.Take();
        ExpressionSyntax subject = parser.Expressions.ParseParenthesized();
        Token opening = tokens.Expect("{");
        var cases = new List<CaseSyntax>();
        bool hasDefault = false;
        while (!tokens.Current.Is("}") && !tokens.AtEnd)
        {
            Token label = tokens.Current;
            ExpressionSyntax? value = tokens.Accept("case") ? parser.Expressions.Parse() : tokens.Accept("default") ? null : throw tokens.Expected("'case' or 'default'");
            if (value is null && hasDefault)
                tokens.Report(label.Span, "this switch already has a default", DiagnosticCode.Duplicate);
            hasDefault |= value is null;
            tokens.Expect(":");
            List<StatementSyntax> body = ParseUntil(token => token.Is("case") || token.Is("default") || token.Is("}"));
            cases.Add(new CaseSyntax(value, new BlockSyntax(tokens.From(label), body)));
        }

        tokens.ExpectClosing("}", opening);
        return new SwitchSyntax(tokens.From(first), subject, cases);
    }

    private TrySyntax ParseTry()
    {
        Token first = tokens.Take();
        StatementSyntax body = Parse();
        if (!tokens.Accept("fix") && !tokens.Accept("handle"))
            throw tokens.Expected(first.Text == "iferr" ? "'fix'" : "'handle'");
        Identifier? caught = null;
        if (tokens.Accept("("))
        {
            caught = tokens.ExpectName("a name for the error");
            tokens.Expect(")");
        }

        StatementSyntax handler = Parse();
        StatementSyntax? otherwise = tokens.Accept("else") ? Parse() : null;
        return new TrySyntax(tokens.From(first), body, caught, handler, otherwise);
    }

    /// <summary><c>raise(x)</c> is a call if the script declares a function of that name; analysis decides.</summary>
    private bool StartsRaise()
    {
        Token next = tokens.Peek(1);
        return next.Kind == TokenKind.Symbol
            ? next.Is(".") && next.Span.Start > tokens.Current.Span.End
            : next.Kind != TokenKind.End && !(next.Kind == TokenKind.Keyword && next.Text is "isa" or "instanceof" or "and" or "or");
    }

    private RaiseSyntax ParseRaise()
    {
        Token first = tokens.Take();
        ExpressionSyntax error = parser.Expressions.Parse();
        return new RaiseSyntax(tokens.From(first), error);
    }

    private ReturnSyntax ParseReturn()
    {
        Token first = tokens.Take();
        ExpressionSyntax? value = tokens.AtEnd || tokens.Current.Is("}") ? null : ParseOptional(";");
        return new ReturnSyntax(tokens.From(first), value);
    }
}
