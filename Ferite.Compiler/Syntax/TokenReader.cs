namespace Ferite.Compiler.Syntax;

/// <summary>The parsers' place in the tokens, and how they report an error and find their feet after one.</summary>
internal sealed class TokenReader(SourceText source, List<Token> tokens, List<Diagnostic> diagnostics)
{
    public const int MaxNesting = 2000;
    private const int MaxErrors = 20;

    private List<Token> _tokens = tokens;
    private int _index;
    private int _nesting;

    public SourceText Source { get; } = source;

    public Token Current => _tokens[_index];

    public Token Previous => _tokens[Math.Max(_index - 1, 0)];

    public bool AtEnd => Current.Kind == TokenKind.End;

    public Token Peek(int ahead) => _tokens[Math.Min(_index + ahead, _tokens.Count - 1)];

    public Token Take() => AtEnd ? Current : _tokens[_index++];

    public bool Accept(string spelling)
    {
        if (!Current.Is(spelling))
            return false;
        _index++;
        return true;
    }

    public Token Expect(string spelling) => Current.Is(spelling) ? Take() : throw Expected($"'{spelling}'");

    public Identifier ExpectName(string what, bool allowKeyword = false)
    {
        if (Current.Kind == TokenKind.Keyword && !allowKeyword)
            throw Fail(Current.Span, $"expected {what}, but '{Current.Text}' is a reserved word");
        Token token = Current.IsWord ? Take() : throw Expected(what);
        return new Identifier(token.Text, token.Span);
    }

    public TextSpan From(Token first) => first.Span.To(Previous.Span);

    /// <summary>A semicolon missing at the end of a line is reported there, and parsing goes on.</summary>
    public void ExpectSemicolon()
    {
        if (Accept(";"))
            return;
        var gap = new TextSpan(Previous.Span.End, Previous.Span.End + 1);
        if (Current.Kind == TokenKind.Error || (!AtEnd && !Current.Is("}") && Source.LineOf(Current.Span.Start) == Source.LineOf(gap.Start)))
            throw Expected("';'");
        Report(gap, "expected ';' at the end of the statement", AtEnd ? DiagnosticCode.Incomplete : DiagnosticCode.Syntax);
    }

    /// <summary>Expects a closing bracket, and says where it was opened if the text ends first.</summary>
    public void ExpectClosing(string spelling, Token opening)
    {
        if (AtEnd && Current.Text.Length == 0)
            throw Fail(opening.Span, $"this '{opening.Text}' is never closed: expected '{spelling}' before the end of the script", DiagnosticCode.Incomplete);
        Expect(spelling);
    }

    public SyntaxFailure Expected(string what)
    {
        Token found = Current;
        if (found.Kind == TokenKind.Error)
            return Fail(found.Span, found.Text, found.IsUnfinished ? DiagnosticCode.IncompleteToken : DiagnosticCode.Syntax);
        if (AtEnd && found.Text.Length == 0)
            return Fail(new TextSpan(Previous.Span.End, Previous.Span.End), $"expected {what}, but the script ends here", DiagnosticCode.Incomplete);
        string description = found.Kind is TokenKind.String or TokenKind.Template ? "a string" : found.Kind == TokenKind.Regex ? "a regular expression" : $"'{found.Text}'";
        return Fail(found.Span, $"expected {what}, but found {description}");
    }

    public SyntaxFailure Fail(TextSpan span, string message, DiagnosticCode code = DiagnosticCode.Syntax)
    {
        Report(span, message, code);
        return new SyntaxFailure();
    }

    public void Report(TextSpan span, string message, DiagnosticCode code = DiagnosticCode.Syntax)
    {
        // After one error, that the text ends too soon is most likely a consequence.
        if (diagnostics.Count > 0 && (code == DiagnosticCode.Incomplete || diagnostics[^1].Span.Start == span.Start))
            return;
        diagnostics.Add(new Diagnostic(Source, span, code, message));
        if (diagnostics.Count >= MaxErrors || code == DiagnosticCode.TooLarge)
            throw new CompileException(diagnostics);
    }

    /// <summary>Counts a level of nesting, which <see cref="Leave"/> ends.</summary>
    public void Enter()
    {
        if (++_nesting > MaxNesting)
            Report(Current.Span, $"the code is nested more than {MaxNesting} levels deep", DiagnosticCode.TooLarge);
        if (!StackGuard.HasRoom)
            throw new InsufficientExecutionStackException();
    }

    public void Leave(int levels = 1) => _nesting -= levels;

    /// <summary>Parses one statement or declaration. After an error, skips to the start of the next.</summary>
    public void Recovering(Action parse)
    {
        (List<Token> stream, int start, int nesting) = (_tokens, _index, _nesting);
        try
        {
            parse();
        }
        catch (SyntaxFailure)
        {
            (_tokens, _nesting) = (stream, nesting);
            SkipRest(start);
        }
    }

    /// <summary>Parses the tokens of an expression embedded in a string.</summary>
    public T Within<T>(List<Token> embedded, Func<T> parse)
    {
        (List<Token> outer, int index) = (_tokens, _index);
        (_tokens, _index) = (embedded, 0);
        try
        {
            T result = parse();
            return AtEnd ? result : throw Expected("'}'");
        }
        finally
        {
            (_tokens, _index) = (outer, index);
        }
    }

    private void SkipRest(int start)
    {
        int failedAt = _index;
        bool isForHeader = _tokens[start].Is("for");
        int braces = 0;
        for (_index = start; !AtEnd; _index++)
        {
            if (Current.Is("}") && braces == 0 && _index > start)
                return;
            isForHeader &= !Current.Is("{") && !Current.Is(")");
            braces += Current.Is("{") ? 1 : Current.Is("}") ? -1 : 0;
            bool endsStatement = (Current.Is(";") && !isForHeader) || (Current.Is("}") && !ContinuesStatement(Peek(1)));
            if (_index >= failedAt && braces <= 0 && endsStatement)
            {
                _index++;
                return;
            }
        }
    }

    private static bool ContinuesStatement(Token token) => token.Kind <= TokenKind.Symbol && token.Text is "else" or "fix" or "handle" or ")" or "," or ";" or "]";
}

/// <summary>Unwinds the parser to the nearest statement, once the error has been reported.</summary>
internal sealed class SyntaxFailure : Exception;
