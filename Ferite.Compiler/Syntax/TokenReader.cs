namespace Ferite.Compiler.Syntax;

/// <summary>The parsers' place in the tokens, and how they report an error and find their feet after one.</summary>
internal sealed class TokenReader(SourceText source, Lexer lexer, List<Diagnostic> diagnostics)
{
    public const int MaxNesting = 25_000;
    private const int MaxErrors = 20;

    // Read as they are needed, and always as far as the current one.
    private List<Token> _tokens = [lexer.Next()];
    private int _index;
    private int _nesting;

    public SourceText Source { get; } = source;

    public Token Current => _tokens[_index];

    public Token Previous => _tokens[Math.Max(_index - 1, 0)];

    public bool AtEnd => Current.Kind == TokenKind.End;

    public Token Peek(int ahead)
    {
        while (_index + ahead >= _tokens.Count && _tokens[^1].Kind != TokenKind.End)
            _tokens.Add(lexer.Next());
        return _tokens[Math.Min(_index + ahead, _tokens.Count - 1)];
    }

    public Token Take()
    {
        Token taken = Current;
        if (taken.Kind != TokenKind.End && ++_index == _tokens.Count)
            _tokens.Add(lexer.Next());
        return taken;
    }

    /// <summary>Called between top-level statements, so that a long script's tokens are not all held at once.</summary>
    public void ForgetTaken()
    {
        if (_index <= 1)
            return;
        _tokens.RemoveRange(0, _index - 1);
        _index = 1;
    }

    public bool Accept(string spelling)
    {
        if (!Current.Is(spelling))
            return false;
        Take();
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
        if (Current.Kind == TokenKind.Error || MisquotedString() is not null || (!AtEnd && !Current.Is("}") && Source.LineOf(Current.Span.Start) == Source.LineOf(gap.Start)))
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
        if (found.Kind != TokenKind.Error || found.IsUnfinished)
            found = MisquotedString() ?? found;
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

    /// <summary>An error token for the typographic quote that was probably meant to end the string just read.</summary>
    private Token? MisquotedString()
    {
        if (Previous.Kind is not (TokenKind.String or TokenKind.Template) || Previous == Current)
            return null;
        int quote = StrayCharacters.FindFalseEnd(Source.Text, Previous.Span);
        bool runsOn = Current.Span.Start == Previous.Span.End && Current.Kind != TokenKind.End && !Current.Is(";");
        return quote >= 0 && (runsOn || Source.LineOf(Previous.Span.End - 1) > Source.LineOf(quote))
            ? new Token(TokenKind.Error, new TextSpan(quote, quote + 1), StrayCharacters.DescribeFalseEnd(Source.Text[quote]))
            : null;
    }

    private void SkipRest(int start)
    {
        if (AtEnd)
            return;
        int failedAt = _index;
        bool isForHeader = _tokens[start].Is("for");
        int braces = 0;
        for (_index = start; !AtEnd; Take())
        {
            if (Current.Is("}") && braces == 0 && _index > start)
                return;
            isForHeader &= !Current.Is("{") && !Current.Is(")");
            braces += Current.Is("{") ? 1 : Current.Is("}") ? -1 : 0;
            bool endsStatement = (Current.Is(";") && !isForHeader) || (Current.Is("}") && !ContinuesStatement(Peek(1)));
            if (_index >= failedAt && braces <= 0 && endsStatement)
            {
                Take();
                return;
            }
        }
    }

    private static bool ContinuesStatement(Token token) => token.Kind <= TokenKind.Symbol && token.Text is "else" or "fix" or "handle" or ")" or "," or ";" or "]";
}

/// <summary>Unwinds the parser to the nearest statement, once the error has been reported.</summary>
internal sealed class SyntaxFailure : Exception;
