using System.Text;

namespace Ferite.Compiler.Syntax;

/// <summary>Reads one string or regular expression, with its escapes and embedded expressions.</summary>
internal sealed class QuotedLexer(Lexer lexer)
{
    private readonly int _start = lexer.Position;
    private readonly StringBuilder _literal = new();
    private List<TemplatePart>? _parts;
    private bool _hasByteEscapes;
    private Token? _error;

    private bool AtEnd => lexer.Position >= lexer.Text.Length;

    public Token ReadString()
    {
        char quote = Take();
        while (!AtEnd && lexer.Peek() != quote)
        {
            if (quote == '\'')
                ReadVerbatimCharacter();
            else if (lexer.Peek() == '\\')
                ReadEscape();
            else if (!TryReadEmbedded())
                _literal.Append(Take());
        }

        if (AtEnd)
        {
            int falseEnd = StrayCharacters.FindFalseEnd(lexer.Text, new TextSpan(_start, lexer.Position));
            return lexer.Unfinished(_start, "string", falseEnd < 0 ? "" : ": " + StrayCharacters.DescribeFalseEnd(lexer.Text[falseEnd]));
        }

        lexer.Position++;
        return _error ?? (_parts is null
            ? lexer.Make(TokenKind.String, _start, TakeLiteral())
            : new Token(TokenKind.Template, new TextSpan(_start, lexer.Position), "") { Parts = TakeParts() });
    }

    public Token ReadRegex()
    {
        bool isSwap = Take() == 's';
        lexer.Position++;
        TemplatePart[] pattern = ReadRegexSection(interpolates: true);
        TemplatePart[]? replacement = null;
        if (isSwap && !AtEnd)
        {
            // Whether the replacement is code is only known from the flags after it.
            int start = ++lexer.Position;
            replacement = ReadRegexSection(interpolates: false);
            if (!AtEnd && !FlagsAt(lexer.Position + 1).Contains('e'))
            {
                lexer.Position = start;
                replacement = ReadRegexSection(interpolates: true);
            }
        }

        if (AtEnd)
            return lexer.Unfinished(_start, "regular expression");
        string flags = FlagsAt(++lexer.Position);
        lexer.Position += flags.Length;
        return _error ?? new Token(TokenKind.Regex, new TextSpan(_start, lexer.Position), flags) { Parts = pattern, Replacement = replacement };
    }

    private char Take() => lexer.Text[lexer.Position++];

    private string FlagsAt(int start)
    {
        int end = start;
        while (end < lexer.Text.Length && char.IsAsciiLetter(lexer.Text[end]))
            end++;
        return lexer.Text[start..end];
    }

    private TemplatePart[] ReadRegexSection(bool interpolates)
    {
        while (!AtEnd && lexer.Peek() != '/')
        {
            if (lexer.Peek() == '\\' && lexer.Position + 1 < lexer.Text.Length)
                _literal.Append(Take()).Append(Take());
            else if (!interpolates || !TryReadEmbedded())
                _literal.Append(Take());
        }

        return TakeParts();
    }

    private void ReadVerbatimCharacter()
    {
        if (lexer.Peek() == '\\' && lexer.Peek(1) == '\'')
            lexer.Position++;
        _literal.Append(Take());
    }

    private void ReadEscape()
    {
        int start = lexer.Position++;
        if (AtEnd)
            return;
        int? code = lexer.Peek() switch
        {
            'x' => ReadCode(skip: 1, radix: 16, minDigits: 2, maxDigits: 2),
            'b' => ReadCode(skip: 1, radix: 2, minDigits: 8, maxDigits: 8),
            'd' => ReadCode(skip: 1, radix: 10, minDigits: 1, maxDigits: 3),
            _ => ReadCode(skip: 0, radix: 8, minDigits: 1, maxDigits: 3),
        };
        if (code > byte.MaxValue)
            _error ??= lexer.Make(TokenKind.Error, start, $"the escape {lexer.Text[start..lexer.Position]} is more than a byte can hold");
        _hasByteEscapes |= code >= 0x80;
        _literal.Append(code switch
        {
            null => Take() switch { 'n' => '\n', 't' => '\t', 'r' => '\r', 'f' => '\f', 'a' => '\a', char other => other },
            < 0x80 => (char)code,
            _ => ByteText.EscapeOf((byte)code),
        });
    }

    private int? ReadCode(int skip, int radix, int minDigits, int maxDigits)
    {
        int code = 0;
        int count = 0;
        for (; count < maxDigits; count++)
        {
            int digit = "0123456789abcdef".IndexOf(char.ToLowerInvariant(lexer.Peek(skip + count)));
            if (digit < 0 || digit >= radix)
                break;
            code = code * radix + digit;
        }

        if (count < minDigits)
            return null;
        lexer.Position += skip + count;
        return code;
    }

    private bool TryReadEmbedded()
    {
        if (lexer.Peek() != '$' || !(lexer.Peek(1) is '{' or '_' || char.IsAsciiLetter(lexer.Peek(1))))
            return false;
        (_parts ??= []).Add(new TemplatePart(TakeLiteral()));
        lexer.Position++;
        List<Token> tokens = lexer.Peek() == '{' ? ReadBraced() : [ReadVariable()];
        tokens.Add(lexer.Make(TokenKind.End, lexer.Position, "}"));
        _parts.Add(new TemplatePart("", tokens));
        return true;
    }

    private Token ReadVariable()
    {
        Token word = lexer.ReadWord(asciiOnly: true);
        return word.Text is "self" or "null" or "true" or "false" ? word : new Token(TokenKind.Name, word.Span, word.Text);
    }

    private List<Token> ReadBraced()
    {
        if (!StackGuard.HasRoom)
            throw new InsufficientExecutionStackException();
        lexer.Position++;
        var tokens = new List<Token>();
        for (int depth = 1; ;)
        {
            Token token = lexer.Next();
            depth += token.Is("{") ? 1 : token.Is("}") ? -1 : 0;
            if (depth == 0 || token.Kind == TokenKind.End)
                return tokens;
            tokens.Add(token);
        }
    }

    private string TakeLiteral()
    {
        string text = _literal.ToString();
        _literal.Clear();
        return _hasByteEscapes ? ByteText.Decode(ByteText.Encode(text)) : text;
    }

    private TemplatePart[] TakeParts()
    {
        TemplatePart[] parts = [.. _parts ?? [], new TemplatePart(TakeLiteral())];
        _parts = null;
        return parts;
    }
}
