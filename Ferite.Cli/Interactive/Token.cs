using Microsoft.Scripting;

namespace Ferite.Cli.Interactive;

internal sealed record Token(TokenCategory Category, int Start, string Text)
{
    public int End => Start + Text.Length;

    public bool IsComment => Category is TokenCategory.Comment or TokenCategory.LineComment;

    public bool IsWord => Category is TokenCategory.Identifier or TokenCategory.Keyword;

    public bool SelectsMember => Text is "." or "->";
}
