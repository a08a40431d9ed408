using System.Globalization;

namespace Ferite.Compiler.Syntax;

/// <summary>Splits source into tokens. It never fails: what it cannot read becomes an error token for the parser to report.</summary>
internal sealed class Lexer(string text, bool commentsNest)
{
    private const int TokensPerPoll = 4096;

    private static readonly string[] LongSymbols =
        ["<<=", ">>=", "...", "==", "!=", "<=", ">=", "&&", "||", "++", "--", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<", ">>", "..", "->", "=>", "=~"];

    private bool _afterMatchOperator;
    private int _count;

    public string Text { get; } = text;

    public int Position { get; set; }

    /// <summary>Makes comments tokens too, for colouring.</summary>
    public bool KeepsComments { get; init; }

    public static bool StartsName(char character) => char.IsLetter(character) || character == '_';

    public char Peek(int ahead = 0) => Position + ahead < Text.Length ? Text[Position + ahead] : '\0';

    public List<Token> ReadAll()
    {
        var tokens = new List<Token>();
        do
            tokens.Add(Next());
        while (tokens[^1].Kind != TokenKind.End);
        return tokens;
    }

    public Token Next()
    {
        while (true)
        {
            // The limits of a running script reach into the text that it gives to eval.
            if (++_count % TokensPerPoll == 0)
                ScriptThread.PollCurrent();
            Token token = Read();
            if (token.Kind != TokenKind.Comment)
                _afterMatchOperator = token.Is("=~");
            if (token.Kind != TokenKind.Comment || KeepsComments)
                return token;
        }
    }

    public Token Make(TokenKind kind, int start, string text) => new(kind, new TextSpan(start, Position), text);

    public Token Unfinished(int start, string what, string hint = "")
    {
        Position = Text.Length;
        return new Token(TokenKind.Error, new TextSpan(start, Position), $"this {what} is never closed{hint}") { IsUnfinished = true };
    }

    /// <summary>Reads a name or keyword. Inside a string only ASCII counts, so that text can follow a variable directly.</summary>
    public Token ReadWord(bool asciiOnly = false)
    {
        int start = Position;
        while (Peek() == '_' || (asciiOnly ? char.IsAsciiLetterOrDigit(Peek()) : ContinuesName(Peek())))
            Position++;
        string word = Text[start..Position];
        return Make(Keywords.IsReserved(word) ? TokenKind.Keyword : TokenKind.Name, start, word);
    }

    /// <summary>Many scripts write vowels and accents as marks after a letter.</summary>
    private static bool ContinuesName(char character) => char.IsLetterOrDigit(character)
        || (!char.IsAscii(character) && char.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark);

    private Token Read()
    {
        // Joining files leaves byte-order marks inside them, and DOS tools end a file with Ctrl-Z.
        while (Peek() is ' ' or '\t' or '\n' or '\r' or '\f' or '\v' or '\uFEFF' || (Peek() == '\x1A' && Position == Text.Length - 1))
            Position++;
        int start = Position;
        char first = Peek();
        if (Position >= Text.Length)
            return Make(TokenKind.End, start, "");
        if ((first == '/' && Peek(1) == '/') || (first == '#' && Peek(1) == '!' && Text.AsSpan(0, start).TrimStart('\uFEFF').IsEmpty))
        {
            Position = Text.IndexOf('\n', start) is >= 0 and int end ? end : Text.Length;
            return Make(TokenKind.Comment, start, "");
        }

        if (first == '/' && Peek(1) == '*')
            return ReadBlockComment();
        if (_afterMatchOperator && first is 'm' or 's' && Peek(1) == '/')
            return new QuotedLexer(this).ReadRegex();
        if (first is '"' or '\'')
            return new QuotedLexer(this).ReadString();
        if (StartsName(first))
            return ReadWord();
        return char.IsAsciiDigit(first) || (first == '.' && char.IsAsciiDigit(Peek(1))) ? ReadNumber() : ReadSymbol();
    }

    private Token ReadBlockComment()
    {
        int start = Position;
        Position += 2;
        bool afterSlash = false;
        for (int depth = 1; depth > 0;)
        {
            if (Position >= Text.Length)
                return Unfinished(start, "comment");
            int change = Peek() == '*' && Peek(1) == '/' ? -1 : commentsNest && Peek() == '/' && Peek(1) == '*' && !afterSlash ? 1 : 0;

            // `//*` opens nothing, so that `//*/` ends a comment whether or not its start is commented out.
            afterSlash = change == 0 && Peek() == '/';
            depth += change;
            Position += change == 0 ? 1 : 2;
        }

        return Make(TokenKind.Comment, start, "");
    }

    private Token ReadSymbol()
    {
        int start = Position;
        char first = Peek();
        if (first is not ('(' or ')' or ';' or ','))
        {
            foreach (string symbol in LongSymbols)
            {
                if (symbol[0] == first && string.CompareOrdinal(Text, start, symbol, 0, symbol.Length) == 0)
                {
                    Position += symbol.Length;
                    return Make(TokenKind.Symbol, start, symbol);
                }
            }
        }

        Position += char.IsSurrogatePair(first, Peek(1)) ? 2 : 1;
        return "(){}[];,.:?+-*/%&|^!<>=".Contains(first)
            ? Make(TokenKind.Symbol, start, Strings.OfCharacter(first))
            : Make(TokenKind.Error, start, StrayCharacters.Describe(Position - start == 2 ? char.ConvertToUtf32(Text, start) : first));
    }

    private Token ReadNumber()
    {
        int start = Position;
        int radix = Peek() != '0' ? 10 : Peek(1) is 'x' or 'X' ? 16 : Peek(1) is 'b' or 'B' ? 2 : 10;
        bool isReal = false;
        if (radix == 10)
            isReal = SkipDecimal();
        int digitsEnd = Position;
        while (char.IsAsciiLetterOrDigit(Peek()) || Peek() == '_')
            Position++;
        string spelling = Text[start..Position];
        Value? value = radix != 10 ? ParseBits(spelling.AsSpan(2), radix)
            : digitsEnd != Position ? default(Value?)
            : !isReal && spelling[0] == '0' ? ParseBits(spelling, 8)
            : !isReal && long.TryParse(spelling, NumberStyles.None, CultureInfo.InvariantCulture, out long integer) ? (Value)integer
            : (Value)double.Parse(spelling, NumberStyles.Float, CultureInfo.InvariantCulture);
        if (value is { } number)
            return new Token(TokenKind.Number, new TextSpan(start, Position), spelling) { Number = number };
        bool isBadOctal = radix == 10 && digitsEnd == Position;
        return Make(TokenKind.Error, start, $"'{spelling}' is not a valid number" + (isBadOctal ? ": a leading 0 means octal" : ""));
    }

    /// <summary>Tells whether the number is a real.</summary>
    private bool SkipDecimal()
    {
        SkipDigits();
        int integerEnd = Position;
        if (Peek() == '.' && char.IsAsciiDigit(Peek(1)))
        {
            Position++;
            SkipDigits();
        }

        int signLength = Peek(1) is '+' or '-' ? 1 : 0;
        if (Peek() is 'e' or 'E' && char.IsAsciiDigit(Peek(1 + signLength)))
        {
            Position += 1 + signLength;
            SkipDigits();
        }

        return Position != integerEnd;
    }

    private void SkipDigits()
    {
        while (char.IsAsciiDigit(Peek()))
            Position++;
    }

    /// <summary>Up to 64 bits are taken as they stand, the top one as the sign; more give a real.</summary>
    private static Value? ParseBits(ReadOnlySpan<char> digits, int radix)
    {
        ulong bits = 0;
        double real = 0;
        bool overflowed = false;
        foreach (char character in digits)
        {
            int digit = char.IsAsciiDigit(character) ? character - '0' : char.IsAsciiLetter(character) ? (character | 0x20) - 'a' + 10 : radix;
            if (digit >= radix)
                return null;
            overflowed |= bits > ulong.MaxValue / (uint)radix;
            bits = bits * (uint)radix + (uint)digit;
            real = real * radix + digit;
        }

        return digits.IsEmpty ? default(Value?) : overflowed ? (Value)real : (Value)(long)bits;
    }
}
