using System.Globalization;
using Ferite.Languages.Syntax;

namespace Ferite.Languages.Fype.Syntax;

internal sealed class FypeLexer(SourceText source) : Lexer(source)
{
    protected override IReadOnlyList<string> Marks { get; } = ["==", "!=", "<=", ">=", ":<", ":>", "<", ">", "=", "+", "-", "*", "/", "(", ")", "{", "}", ",", ";"];

    protected override string LineComment => "#";

    protected override (string Open, string Close) BlockComment => ("#*", "*#");

    protected override bool StringsSpanLines => true;

    protected override bool IsKeyword(string word) => word
        is "my" or "proc" or "func" or "if" or "ifnot" or "while" or "until" or "defined" or "undef" or "and" or "or" or "xor"
        or "integer" or "double" or "string" or "not" or "neg" or "no" or "yes" or "end" or "exit" or "fork" or "gc" or "put" or "say" or "ln";

    protected override Token Number(string text, TextSpan span) =>
        text.All(char.IsAsciiDigit) ? new Token(TokenType.Integer, text, span)
        : double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out _) ? new Token(TokenType.Real, text, span)
        : throw Error(span, $"'{text}' is not a number");
}
