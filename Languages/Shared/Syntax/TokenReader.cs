using System.Globalization;

namespace Ferite.Languages.Syntax;

/// <summary>A parser's place in the tokens of a script.</summary>
internal sealed class TokenReader(SourceText source, List<Token> tokens)
{
    private int _next;

    public Nesting Nesting { get; } = new(source);

    public Token Current => tokens[_next];

    public Token Previous => tokens[Math.Max(_next - 1, 0)];

    public bool IsAtEnd => Current.Kind == TokenType.End;

    public Token Peek(int distance) => tokens[Math.Min(_next + distance, tokens.Count - 1)];

    public Token Take() => IsAtEnd ? Current : tokens[_next++];

    public bool Accept(string text)
    {
        bool isNext = Current.Fixed == text;
        _next += isNext ? 1 : 0;
        return isNext;
    }

    public Token Expect(string text)
    {
        if (Current.Fixed == text)
            return Take();

        // A forgotten semicolon belongs to the line before whatever follows it.
        throw Expected($"'{text}'", text == ";" ? new TextSpan(Previous.Span.End, Previous.Span.End) : Current.Span);
    }

    public Token ExpectName(string what) => Current.Kind == TokenType.Name ? Take() : throw Expected(what);

    /// <summary>The value of an integer token. The sign comes with it because the lowest integer has no positive twin.</summary>
    public int IntegerOf(Token token, bool isNegative) =>
        int.TryParse(isNegative ? "-" + token.Text : token.Text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value)
            ? value
            : throw Error(token.Span, "this number does not fit in a 32-bit integer", DiagnosticCode.TooLarge);

    public CompileException Expected(string what) => Expected(what, Current.Span);

    public CompileException Error(TextSpan span, string message, DiagnosticCode code = DiagnosticCode.Syntax) => new(source, span, code, message);

    private CompileException Expected(string what, TextSpan span) =>
        Error(span, $"expected {what}, but found {Current.Description}", IsAtEnd ? DiagnosticCode.Incomplete : DiagnosticCode.Syntax);
}
