namespace Ferite.Compiler.Syntax;

/// <summary>Parses <c>[name arguments];</c> and the bare forms of <c>rename</c> and <c>alias</c>.</summary>
internal static class DirectiveParser
{
    public static DeclarationSyntax? TryParse(TokenReader tokens)
    {
        Token first = tokens.Current;
        if (first.Is("["))
            return ParseBracketed(tokens);
        if (!tokens.Accept("rename") && !tokens.Accept("alias"))
            return null;
        Identifier left = tokens.ExpectName("the name of a member", allowKeyword: true);
        tokens.Accept(",");
        Identifier right = tokens.ExpectName("the name of a member", allowKeyword: true);
        tokens.ExpectSemicolon();

        // The bare alias names the new member first; every other form names the existing one first.
        return first.Is("alias")
            ? new RenameSyntax(tokens.From(first), right, left.Text, KeepsOld: true)
            : new RenameSyntax(tokens.From(first), left, right.Text, KeepsOld: false);
    }

    private static DeclarationSyntax ParseBracketed(TokenReader tokens)
    {
        Token opening = tokens.Take();
        Identifier name = tokens.ExpectName("the name of a directive", allowKeyword: true);
        var arguments = new List<Value>();
        while (!tokens.Accept("]"))
        {
            if (!tokens.Accept(","))
                arguments.Add(ParseArgument(tokens));
        }

        TextSpan span = tokens.From(opening);
        if (name.Text is not ("rename" or "alias"))
            return new DirectiveSyntax(span, name, [.. arguments]);
        return arguments is [{ IsString: true } existing, { IsString: true } added]
            ? new RenameSyntax(span, new Identifier(existing.AsString, span), added.AsString, KeepsOld: name.Text == "alias")
            : throw tokens.Fail(span, $"[{name.Text}] takes the existing name and the new one");
    }

    private static Value ParseArgument(TokenReader tokens)
    {
        Token token = tokens.Current;
        if (token.Kind == TokenKind.Number)
            return tokens.Take().Number;
        if (token.Is("true") || token.Is("false"))
            return tokens.Take().Is("true");
        if (token.IsWord || token.Kind == TokenKind.String)
            return tokens.Take().Text;
        if (!tokens.Accept("("))
            throw tokens.Expected("an argument or ']'");

        // Anything in parentheses is passed as its text.
        for (int depth = 1; depth > 0; tokens.Take())
            depth += tokens.AtEnd ? throw tokens.Expected("')'") : tokens.Current.Is("(") ? 1 : tokens.Current.Is(")") ? -1 : 0;
        return tokens.Source.Text[token.Span.End..tokens.Previous.Span.Start];
    }
}
