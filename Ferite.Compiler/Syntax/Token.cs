namespace Ferite.Compiler.Syntax;

internal enum TokenKind : byte
{
    Name,
    Keyword,
    Symbol,
    Number,
    String,

    /// <summary>A double-quoted string with variables or expressions in it.</summary>
    Template,
    Regex,
    Comment,
    Error,
    End,
}

/// <summary>A token. Its text is its spelling, a string's content, or an error's message.</summary>
internal sealed class Token(TokenKind kind, TextSpan span, string text)
{
    public TokenKind Kind { get; } = kind;

    public TextSpan Span { get; } = span;

    public string Text { get; } = text;

    public Value Number { get; init; }

    /// <summary>The pieces of a template or of a regular expression's pattern.</summary>
    public TemplatePart[] Parts { get; init; } = [];

    /// <summary>The pieces of a swap's replacement. The token's text holds the flags.</summary>
    public TemplatePart[]? Replacement { get; init; }

    /// <summary>For an error, whether the text ended inside the token.</summary>
    public bool IsUnfinished { get; init; }

    public bool IsWord => Kind is TokenKind.Name or TokenKind.Keyword;

    public bool Is(string spelling) => Kind <= TokenKind.Symbol && Text == spelling;
}

/// <summary>Either literal text, or the tokens of an embedded expression.</summary>
internal sealed record TemplatePart(string Text, List<Token>? Tokens = null);
