using System.Globalization;

namespace Ferite.Compiler.Syntax;

/// <summary>Names characters that are not part of the language, above all those that word processors put in.</summary>
internal static class StrayCharacters
{
    private const string DoubleQuotes = "\u201C\u201D\u201E\u201F\u00AB\u00BB\u2033";
    private const string SingleQuotes = "\u2018\u2019\u201A\u201B\u2039\u203A\u2032\u00B4";

    public static string Describe(int codePoint)
    {
        string code = $"U+{codePoint:X4}";
        char character = codePoint <= char.MaxValue ? (char)codePoint : '\0';
        return character switch
        {
            _ when DoubleQuotes.Contains(character) || SingleQuotes.Contains(character) =>
                $"a typographic quote ({character}) is not valid here; use the straight quote {StraightQuoteFor(character)}",
            '\u00A0' or '\u202F' or '\u2007' => $"a no-break space ({code}) is not valid here; use an ordinary space",
            (>= '\u2010' and <= '\u2015') or '\u2212' => $"a typographic dash ({character}) is not valid here; use the minus sign -",
            _ when PlainSpelling(character) is { } plain => $"a typographic character ({character}) is not valid here; write {plain}",
            '$' => "'$' only has a meaning inside a double-quoted string; write the name without it",
            '#' => "'#' does not start a comment; use //",
            > ' ' and < '\x7F' => $"unexpected character '{character}'",
            _ => CharUnicodeInfo.GetUnicodeCategory(codePoint) switch
            {
                UnicodeCategory.SpaceSeparator => $"a typographic space ({code}) is not valid here; use an ordinary space",
                UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator => $"a typographic line break ({code}) is not valid here; use an ordinary one",
                UnicodeCategory.Format => $"an invisible character ({code}) is not valid here; delete it",
                _ => $"unexpected character {code}",
            },
        };
    }

    /// <summary>The offset of the last typographic quote, of the kind that opened a string, on the string's first line; or -1.</summary>
    public static int FindFalseEnd(string text, TextSpan literal)
    {
        ReadOnlySpan<char> line = text.AsSpan(literal.Start, literal.Length);
        if (line.IndexOf('\n') is >= 0 and int end)
            line = line[..end];
        int found = line.LastIndexOfAny(line[0] == '"' ? DoubleQuotes : SingleQuotes);
        return found < 0 ? -1 : literal.Start + found;
    }

    public static string DescribeFalseEnd(char quote) => $"a typographic quote ({quote}) does not end a string; use the straight quote {StraightQuoteFor(quote)}";

    private static char StraightQuoteFor(char quote) => DoubleQuotes.Contains(quote) ? '"' : '\'';

    private static string? PlainSpelling(char character) => character switch
    {
        '\u2026' => "...",
        '\u2192' => "->",
        '\u21D2' => "=>",
        '\u2264' => "<=",
        '\u2265' => ">=",
        '\u2260' => "!=",
        '\u00D7' => "*",
        '\u00F7' or '\u2044' => "/",
        '\u037E' => ";",

        // The full-width forms of ASCII, which East Asian keyboards type.
        >= '\uFF01' and <= '\uFF5E' => ((char)(character - '\uFF01' + '!')).ToString(),
        _ => null,
    };
}
