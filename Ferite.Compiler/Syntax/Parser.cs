namespace Ferite.Compiler.Syntax;

/// <summary>Parses a script: one grammar for the 0.99, 1.0 and 1.1 languages.</summary>
internal sealed class Parser
{
    public const int MaxLength = SourceText.MaxLength;

    private Parser(TokenReader tokens)
    {
        Tokens = tokens;
        Expressions = new ExpressionParser(this, tokens);
        Statements = new StatementParser(this, tokens);
        Declarations = new DeclarationParser(this, tokens);
    }

    public TokenReader Tokens { get; }

    public ExpressionParser Expressions { get; }

    public StatementParser Statements { get; }

    public DeclarationParser Declarations { get; }

    /// <summary>Whether the script's last expression may go without its semicolon.</summary>
    public bool AllowsOpenEnd { get; private init; }

    /// <summary>Adds errors to <paramref name="diagnostics"/>, and gives a tree of whatever could be parsed.</summary>
    public static ScriptSyntax Parse(SourceText source, bool commentsNest, bool allowsOpenEnd, List<Diagnostic> diagnostics)
    {
        if (source.IsTooLong)
            throw new CompileException(source, default, DiagnosticCode.TooLarge, $"the script is longer than {MaxLength} characters");
        var tokens = new TokenReader(source, new Lexer(source.Text, commentsNest), diagnostics);
        return new Parser(tokens) { AllowsOpenEnd = allowsOpenEnd }.ParseScript();
    }

    private ScriptSyntax ParseScript()
    {
        var declarations = new List<DeclarationSyntax>();
        var statements = new List<StatementSyntax>();
        Action parseNext = () =>
        {
            if (!Tokens.Accept(";") && !Declarations.TryParseTopLevel(declarations))
                statements.Add(Statements.Parse());
        };
        while (!Tokens.AtEnd)
        {
            Tokens.ForgetTaken();
            Tokens.Recovering(parseNext);
        }

        return new ScriptSyntax(Tokens.Source, declarations, new BlockSyntax(new TextSpan(0, Tokens.Source.Text.Length), statements));
    }
}
