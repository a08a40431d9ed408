using System.Globalization;
using Ferite.Languages.Syntax;

namespace Ferite.Languages.Scribble.Syntax;

internal sealed class ScribbleLexer(SourceText source) : Lexer(source)
{
    protected override IReadOnlyList<string> Marks { get; } =
        [":=", "->", "++", "--", "==", "!=", "<=", ">=", "+", "-", "*", "/", "=", "<", ">", "!", ".", ":", ",", ";", "(", ")", "[", "]", "{", "}"];

    protected override string LineComment => "//";

    protected override (string Open, string Close) BlockComment => ("/*", "*/");

    protected override bool StringsSpanLines => false;

    protected override bool IsKeyword(string word) => word
        is "and" or "or" or "package" or "then" or "if" or "else" or "struct" or "func" or "for" or "var" or "int" or "bool" or "float32"
        or "nil" or "string" or "void" or "return" or "while" or "import" or "true" or "false" or "type" or "do" or "array" or "len";

    protected override Token Number(string text, TextSpan span)
    {
        if (text.All(char.IsAsciiDigit))
            return new Token(TokenType.Integer, text, span);
        string digits = text.EndsWith('f') ? text[..^1] : text;
        if (digits.EndsWith('.') || !float.TryParse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out float value))
            throw Error(span, $"'{text}' is not a number");
        return digits == text ? throw Error(span, $"a float32 ends in f: write {text}f")
            : float.IsFinite(value) ? new Token(TokenType.Real, text, span)
            : throw Error(span, "this number does not fit in a float32", DiagnosticCode.TooLarge);
    }
}
