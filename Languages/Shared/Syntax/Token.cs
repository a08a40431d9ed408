namespace Ferite.Languages.Syntax;

internal enum TokenType
{
    Name,

    /// <summary>A keyword, operator or punctuation mark.</summary>
    Fixed,
    Integer,
    Real,
    String,
    End,
}

/// <summary>A word of a script. The text of a string is its value, without quotes or escapes.</summary>
internal sealed record Token(TokenType Kind, string Text, TextSpan Span)
{
    /// <summary>The text if this is a keyword, operator or mark, otherwise null.</summary>
    public string? Fixed => Kind == TokenType.Fixed ? Text : null;

    public string Description => Kind switch
    {
        TokenType.End => "the end of the script",
        TokenType.String => "a string",
        _ => $"'{Text}'",
    };
}
