using System.Globalization;
using Ferite.Languages.Syntax;

namespace Ferite.Languages.Scribble.Syntax;

/// <summary>Parses expressions and types.</summary>
internal sealed class TermParser(TokenReader tokens, Action<TextSpan, string> warn)
{
    private const int MaxListLength = 255;
    private const int MaxArrayDepth = 32;

    public Term TermBefore(string closer)
    {
        Term term = Term();
        tokens.Expect(closer);
        return term;
    }

    public List<T> List<T>(string closer, Func<T> item)
    {
        var items = new List<T>();
        if (tokens.Accept(closer))
            return items;
        do
            items.Add(items.Count < MaxListLength ? item() : throw tokens.Error(tokens.Current.Span, $"a list may have at most {MaxListLength} items", DiagnosticCode.TooLarge));
        while (tokens.Accept(","));
        tokens.Expect(closer);
        return items;
    }

    public TypeSyntax Type(int arrayDepth = 0)
    {
        Token first = tokens.Current;
        if (first.Fixed == "void")
            throw tokens.Error(first.Span, "nothing can be declared void; a function without a result has no type after it");
        if (first.Fixed is "int" or "float32" or "bool" or "string")
            return new TypeSyntax(tokens.Take());
        if (!tokens.Accept("array"))
            return Qualified(tokens.ExpectName("a type"));
        if (arrayDepth == MaxArrayDepth)
            throw tokens.Error(first.Span, $"array types may be nested at most {MaxArrayDepth} deep", DiagnosticCode.TooLarge);
        tokens.Expect("(");
        TypeSyntax element = Type(arrayDepth + 1);
        tokens.Expect(")");
        return new TypeSyntax(first, Element: element);
    }

    private TypeSyntax Qualified(Token first) => tokens.Accept(".") ? new TypeSyntax(tokens.ExpectName("a name in the package"), first) : new TypeSyntax(first);

    private Term Term()
    {
        using Nesting.Level level = tokens.Nesting.Enter(tokens.Current.Span);
        if (tokens.Accept("var"))
            return Declaration();
        Term left = Operators(1);
        if (tokens.Current.Fixed == "==")
            throw tokens.Error(tokens.Current.Span, "Scribble compares with a single '='");
        if (!tokens.Accept(":="))
            return left;
        return left is Variable or Element or Field
            ? new Assignment(tokens.Previous, left, Term())
            : throw tokens.Error(tokens.Previous.Span, "only a variable, an element or a field can be assigned to");
    }

    private Declaration Declaration()
    {
        Token name = tokens.ExpectName("a name for the variable");
        var declaration = new Declaration(name, tokens.Accept(":") ? Type() : null, tokens.Accept(":=") ? Term() : null);
        return declaration is { Type: null, Value: null } ? throw tokens.Expected("':' and a type, or ':=' and a value") : declaration;
    }

    private Term Operators(int precedence)
    {
        Term left = Operand();
        string? loose = null;
        while (PrecedenceOf(tokens.Current) is int found && found >= precedence)
        {
            Token mark = TakeOperator();
            if ((loose, mark.Text) is ("+" or "-", "*" or "/") or ("or", "and"))
                warn(mark.Span, $"Scribble works from left to right, so the '{loose}' comes before this '{mark.Text}'; add parentheses to say which you mean");
            loose = mark.Text is "+" or "-" or "or" ? mark.Text : null;
            left = new Infix(mark, left, Operators(found + 1));
        }

        return left;
    }

    private static int PrecedenceOf(Token token) => token.Fixed switch
    {
        "and" or "or" => 1,
        "=" or "!=" or "!" => 2,
        "<" or "<=" or ">" or ">=" => 3,
        "+" or "-" or "*" or "/" => 4,
        _ => 0,
    };

    // The manual's grammar makes <=, >= and != of two tokens each, so there may be a space between.
    private Token TakeOperator()
    {
        Token mark = tokens.Take();
        return mark.Text == "!" || (mark.Text is "<" or ">" && tokens.Current.Fixed == "=") ? new Token(TokenType.Fixed, mark.Text + "=", mark.Span.To(tokens.Expect("=").Span)) : mark;
    }

    private Term Operand()
    {
        Token first = tokens.Current;
        if (tokens.Accept("++") || tokens.Accept("--"))
            return Increment(first, Postfixed(), isPrefix: true);
        if (!tokens.Accept("-") && !tokens.Accept("!"))
            return Postfixed();
        using Nesting.Level level = tokens.Nesting.Enter(first.Span);
        return first.Text == "-" && tokens.Current.Kind == TokenType.Integer ? new Literal(first, tokens.IntegerOf(tokens.Take(), isNegative: true)) : new Prefix(first, Operand());
    }

    private Term Postfixed()
    {
        for (Term term = Primary(); ;)
        {
            if (tokens.Accept("["))
                term = new Element(tokens.Previous, term, TermBefore("]"));
            else if (tokens.Accept("->"))
                term = new Field(tokens.ExpectName("the name of a field"), term);
            else if (tokens.Accept("++") || tokens.Accept("--"))
                term = Increment(tokens.Previous, term, isPrefix: false);
            else
                return term;
        }
    }

    private Increment Increment(Token mark, Term target, bool isPrefix) =>
        new(mark, target as Variable ?? throw tokens.Error(mark.Span, $"'{mark.Text}' works only on a variable"), isPrefix);

    private Term Primary()
    {
        if (tokens.Current.Kind == TokenType.End || tokens.Current.Fixed is not (null or "true" or "false" or "nil" or "(" or "[" or "len"))
            throw tokens.Expected("a value");
        Token token = tokens.Take();
        return (token.Kind, token.Text) switch
        {
            (TokenType.Integer, _) => new Literal(token, tokens.IntegerOf(token, isNegative: false)),
            (TokenType.Real, _) => new Literal(token, float.Parse(token.Text[..^1], CultureInfo.InvariantCulture)),
            (TokenType.String, _) => new Literal(token, token.Text),
            (TokenType.Name, _) => Named(Qualified(token)),
            (_, "true" or "false") => new Literal(token, token.Text == "true"),
            (_, "nil") => new Literal(token, null),
            (_, "(") => TermBefore(")"),
            (_, "[") => new NewArray(token, TermBefore("]"), Type()),
            _ => Length(token),
        };
    }

    private Prefix Length(Token keyword)
    {
        tokens.Expect("(");
        return new Prefix(keyword, TermBefore(")"));
    }

    private Term Named(TypeSyntax name) =>
        tokens.Accept("(") ? new Call(name.Name, name.Package, List(")", Term))
        : tokens.Accept("{") ? new NewStruct(name, List("}", Term))
        : name.Package is null ? new Variable(name.Name)
        : throw tokens.Error(name.Name.Span, $"'.' reaches a package's functions and types; for a field write {name.Package.Text}->{name.Name.Text}");
}
