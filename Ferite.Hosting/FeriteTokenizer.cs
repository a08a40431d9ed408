using Ferite.Compiler.Syntax;
using TokenKind = Ferite.Compiler.Syntax.TokenKind;

namespace Ferite.Hosting;

/// <summary>
/// Serves <c>TokenCategorizer</c>. An editor may give it one line at a time: its state is the text of a string or
/// comment that is still open, which is read again with the next line.
/// </summary>
internal sealed class FeriteTokenizer(bool commentsNest) : TokenizerService
{
    private SourceText _source = new("", "");
    private Lexer _lexer = new("", commentsNest);
    private SourceLocation _origin = SourceLocation.MinValue;
    private int _carried;
    private string? _open;

    public override object? CurrentState => _open;

    public override SourceLocation CurrentPosition => LocationOf(_lexer.Position);

    public override bool IsRestartable => true;

    public override ErrorSink ErrorSink { get; set; } = ErrorSink.Null;

    public override void Initialize(object? state, TextReader sourceReader, SourceUnit? sourceUnit, SourceLocation initialLocation)
    {
        string carried = state as string ?? "";
        string text = sourceReader.ReadToEnd();
        _source = new SourceText("", text.Replace("\r\n", " \n", StringComparison.Ordinal));
        _lexer = new Lexer(carried + _source.Text, commentsNest) { KeepsComments = true };
        (_origin, _carried, _open) = (initialLocation, carried.Length, null);
    }

    public override TokenInfo ReadToken()
    {
        Token token = _lexer.Next();
        if (token.IsUnfinished)
            _open = _lexer.Text[token.Span.Start..] + "\n";
        TokenTriggers triggers = token.Kind != TokenKind.Symbol ? TokenTriggers.None : token.Text switch
        {
            "." or "->" => TokenTriggers.MemberSelect,
            "(" => TokenTriggers.MatchBraces | TokenTriggers.ParameterStart,
            ")" => TokenTriggers.MatchBraces | TokenTriggers.ParameterEnd,
            "," => TokenTriggers.ParameterNext,
            "[" or "]" or "{" or "}" => TokenTriggers.MatchBraces,
            _ => TokenTriggers.None,
        };
        return new TokenInfo(new SourceSpan(LocationOf(token.Span.Start), LocationOf(token.Span.End)), CategoryOf(token), triggers);
    }

    private TokenCategory CategoryOf(Token token) => token.Kind switch
    {
        // These words may also be names, but seldom are.
        TokenKind.Name => token.Text is "boolean" or "integer" or "float" or "monitor" or "handle" or "raise" or "fix" ? TokenCategory.Keyword : TokenCategory.Identifier,
        TokenKind.Keyword => TokenCategory.Keyword,
        TokenKind.Number => TokenCategory.NumericLiteral,
        TokenKind.String or TokenKind.Template or TokenKind.Regex => TokenCategory.StringLiteral,
        TokenKind.Comment => _lexer.Text[token.Span.Start + 1] == '*' ? TokenCategory.Comment : TokenCategory.LineComment,
        TokenKind.Symbol => token.Text is "(" or ")" or "[" or "]" or "{" or "}" ? TokenCategory.Grouping : token.Text is "," or ";" ? TokenCategory.Delimiter : TokenCategory.Operator,
        TokenKind.Error => !token.IsUnfinished ? TokenCategory.Error : _lexer.Text[token.Span.Start] == '/' ? TokenCategory.Comment : TokenCategory.StringLiteral,
        _ => TokenCategory.EndOfStream,
    };

    private SourceLocation LocationOf(int position)
    {
        int offset = Math.Max(0, position - _carried);
        int line = _source.LineOf(offset);
        return new SourceLocation(_origin.Index + offset, _origin.Line + line - 1, _source.ColumnOf(offset) + (line == 1 ? _origin.Column - 1 : 0));
    }
}
