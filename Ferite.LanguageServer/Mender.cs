using Ferite.Runtime.Execution;

namespace Ferite.LanguageServer;

/// <summary>
/// Makes a half-typed script parse, since the parser drops a statement or a whole declaration that it cannot finish.
/// At each error it puts in the first piece that the parser would accept there, or else blanks the offending token.
/// </summary>
internal sealed class Mender(SourceText original, bool commentsNest)
{
    /// <summary>Stands where a name is still to be typed.</summary>
    public const string Placeholder = "__unwritten__";

    private const int MaxRepairs = 40;
    private const int MaxSuspectStrings = 8;

    private static readonly string[] Pieces = [")", "]", "}", ";", " " + Placeholder, " {}", " void", ":", " fix", " while", "("];

    private readonly List<TextSpan> _insertions = [];
    private string _text = original.Text;

    public MendedScript Mend() => StackGuard.OnNewStack(() =>
    {
        try
        {
            (ScriptSyntax? syntax, Diagnostic? error) = Parse(_text);
            for (int repairs = 0; repairs < MaxRepairs && error is not (null or { Code: DiagnosticCode.Unsupported or DiagnosticCode.TooLarge }) && Repair(error); repairs++)
                (syntax, error) = Parse(_text);
            return new MendedScript(original, syntax, syntax is null ? [] : _insertions);
        }
        catch (InsufficientExecutionStackException)
        {
            return new MendedScript(original, null, []);
        }
    });

    private static bool IsSuspect(Token token, string text) =>
        token.IsUnfinished || (token.Kind is TokenKind.String or TokenKind.Template or TokenKind.Regex && text.AsSpan(token.Span.Start, token.Span.Length).Contains('\n'));

    private (ScriptSyntax? Syntax, Diagnostic? FirstError) Parse(string text)
    {
        var errors = new List<Diagnostic>();
        try
        {
            return (Parser.Parse(new SourceText(original.Name, text, original.Path), commentsNest, allowsOpenEnd: false, errors), errors.FirstOrDefault());
        }
        catch (CompileException failure)
        {
            return (null, failure.Diagnostics[0]);
        }
    }

    private List<Token> Lex(string text) => new Lexer(text, commentsNest).ReadAll();

    private bool Repair(Diagnostic error)
    {
        List<Token> tokens = Lex(_text);
        int index = error.Code == DiagnosticCode.Incomplete ? -1 : tokens.FindIndex(token => token.Span.End > error.Span.Start);
        index = index < 0 ? tokens.Count - 1 : index;
        if (TryCloseString(tokens, index))
            return true;

        // A dot or 'function' at the end of a line has taken the keyword that starts the next for its name.
        int first = Math.Max(index - 1, 0);
        while (first > 0 && !_text.AsSpan(tokens[first - 1].Span.End..tokens[first].Span.Start).Contains('\n'))
            first--;
        if (first > 0 && tokens[first].Kind == TokenKind.Keyword && tokens[first - 1] is { Kind: <= TokenKind.Symbol, Text: "." or "->" or "function" } lead)
            return Insert(lead.Span.End, " " + Placeholder);

        Token offender = tokens[index];
        if (index > 0 && offender.Kind != TokenKind.Error && error.Span.Start <= offender.Span.Start && PieceBefore(tokens, index, error) is { } piece)
            return Insert(tokens[index - 1].Span.End, piece);

        if (offender.Kind == TokenKind.End && index > 0)
            offender = tokens[index - 1];

        // A broken string still leaves a value, so that its statement stands.
        string filler = offender is { Kind: TokenKind.Template or TokenKind.Error, Span.Length: > 1 } ? "0" : "";
        _text = _text[..offender.Span.Start] + filler.PadRight(offender.Span.Length) + _text[offender.Span.End..];
        return offender.Kind != TokenKind.End;
    }

    private string? PieceBefore(List<Token> tokens, int index, Diagnostic error)
    {
        Token previous = tokens[index - 1];
        int start = tokens[index].Span.Start;
        bool lacksBrace = tokens.Count(token => token.Is("{")) > tokens.Count(token => token.Is("}"))
            && (error.Code is DiagnosticCode.Incomplete or DiagnosticCode.Misplaced || _text[start - 1] == '\n');

        // Between statements, a semicolon or a name would be accepted any number of times and help nothing.
        bool isBetweenStatements = previous is { Kind: TokenKind.Symbol, Text: ";" or "{" or "}" } && Accepts(previous, " number n; number m;");
        bool IsUseful(string piece) => piece == "}" ? lacksBrace : piece == " void" ? previous.Is(",") : !isBetweenStatements;
        return Array.Find(Pieces, piece => IsUseful(piece) && Accepts(previous, piece));
    }

    /// <summary>Whether the text up to a token, and then a piece, is the start of a valid script.</summary>
    private bool Accepts(Token last, string piece) => Parse(_text[..last.Span.End] + piece).FirstError is null or { Code: DiagnosticCode.Incomplete };

    /// <summary>An open quote swallows the lines below it and turns the strings there inside out. It is closed on its own line.</summary>
    private bool TryCloseString(List<Token> tokens, int errorIndex)
    {
        int Disorder(string text) => Lex(text).Count(token => token.Kind == TokenKind.Error || IsSuspect(token, text));
        var closings =
            from token in tokens.Take(errorIndex + 1).Where(token => IsSuspect(token, _text)).TakeLast(MaxSuspectStrings)
            let lineEnd = _text.IndexOf('\n', token.Span.Start) is >= 0 and int end ? end : _text.Length
            from closer in (string[])["\"", "}\"", "'", "/", "*/"]
            select (At: lineEnd, Closer: closer, Disorder: Disorder(_text.Insert(lineEnd, closer)));
        return closings.OrderBy(closing => closing.Disorder).FirstOrDefault() is { Closer: not null } best && best.Disorder < Disorder(_text) && Insert(best.At, best.Closer);
    }

    private bool Insert(int offset, string piece)
    {
        _text = _text.Insert(offset, piece);
        _insertions.Add(new TextSpan(offset, offset + piece.Length));
        return true;
    }
}
