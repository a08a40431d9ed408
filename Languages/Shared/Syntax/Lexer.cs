using System.Text;

namespace Ferite.Languages.Syntax;

/// <summary>Splits a script into tokens. A language supplies its words, marks, comments and numbers.</summary>
internal abstract class Lexer(SourceText source)
{
    private const int MaxWordLength = 400;

    protected int Position { get; set; }

    protected ReadOnlySpan<char> Rest => source.Text.AsSpan(Position);

    /// <summary>Operators and punctuation. Each comes before any that it starts with.</summary>
    protected abstract IReadOnlyList<string> Marks { get; }

    protected abstract string LineComment { get; }

    protected abstract (string Open, string Close) BlockComment { get; }

    protected abstract bool StringsSpanLines { get; }

    public List<Token> ReadAll()
    {
        var tokens = new List<Token>();
        if (Rest.StartsWith("#!"))
            SkipLine();
        for (SkipBlanks(); !Rest.IsEmpty; SkipBlanks())
            tokens.Add(Read());
        int end = tokens.Count == 0 ? 0 : tokens[^1].Span.End;
        tokens.Add(new Token(TokenType.End, "", new TextSpan(end, end)));
        return tokens;
    }

    protected abstract bool IsKeyword(string word);

    /// <summary>Makes a token of digits, with any points and letters that touch them.</summary>
    protected abstract Token Number(string text, TextSpan span);

    protected CompileException Error(TextSpan span, string message, DiagnosticCode code = DiagnosticCode.Syntax) => new(source, span, code, message);

    private Token Read()
    {
        int start = Position;
        char first = Rest[0];
        if (first == '"')
            return ReadString();
        if (IsWordPart(first))
            return ReadWord(isNumber: char.IsAsciiDigit(first));
        foreach (string mark in Marks)
        {
            if (Rest.StartsWith(mark))
                return new Token(TokenType.Fixed, mark, new TextSpan(start, Position += mark.Length));
        }

        throw Error(new TextSpan(start, start + 1), $"unexpected character {(first is > ' ' and <= '~' ? $"'{first}'" : $"U+{(int)first:X4}")}");
    }

    private Token ReadWord(bool isNumber)
    {
        int start = Position;
        while (Rest is [var next, ..] && (IsWordPart(next) || (isNumber && next == '.')))
            Position++;
        var span = new TextSpan(start, Position);
        if (span.Length > MaxWordLength)
            throw Error(span, $"a name or number may have at most {MaxWordLength} characters", DiagnosticCode.TooLarge);
        string word = source.Text[start..Position];
        return isNumber ? Number(word, span) : new Token(IsKeyword(word) ? TokenType.Fixed : TokenType.Name, word, span);
    }

    private Token ReadString()
    {
        int start = Position++;
        var value = new StringBuilder();
        while (Rest is not ['"', ..])
        {
            if (Rest.IsEmpty || (Rest[0] == '\n' && !StringsSpanLines))
                throw Error(new TextSpan(start, start + 1), "this string has no closing quote", Rest.IsEmpty && StringsSpanLines ? DiagnosticCode.IncompleteToken : DiagnosticCode.Syntax);
            char? escaped = Rest is ['\\', var letter, ..] ? Unescape(letter) : null;
            value.Append(escaped ?? Rest[0]);
            Position += escaped is null ? 1 : 2;
        }

        return new Token(TokenType.String, value.ToString(), new TextSpan(start, ++Position));
    }

    private void SkipBlanks()
    {
        while (!Rest.IsEmpty)
        {
            if (char.IsWhiteSpace(Rest[0]))
                Position++;
            else if (Rest.StartsWith(BlockComment.Open))
                SkipBlockComment();
            else if (Rest.StartsWith(LineComment))
                SkipLine();
            else
                return;
        }
    }

    private void SkipLine() => Position += Rest.IndexOf('\n') is >= 0 and int end ? end : Rest.Length;

    private void SkipBlockComment()
    {
        (string open, string close) = BlockComment;
        int length = Rest[open.Length..].IndexOf(close);
        if (length < 0)
            throw Error(new TextSpan(Position, Position + open.Length), $"this comment has no closing '{close}'", DiagnosticCode.IncompleteToken);
        Position += open.Length + length + close.Length;
    }

    private static bool IsWordPart(char character) => char.IsAsciiLetterOrDigit(character) || character == '_';

    private static char? Unescape(char letter) => letter switch
    {
        'n' => '\n',
        't' => '\t',
        'r' => '\r',
        '"' or '\\' => letter,
        _ => null,
    };
}
