namespace Ferite.Compiler.Syntax;

/// <summary>Parses expressions by precedence climbing.</summary>
internal sealed class ExpressionParser(Parser parser, TokenReader tokens)
{
    private const int ComparisonLevel = 6;
    private const int TypeTestLevel = 7;

    public ExpressionSyntax Parse()
    {
        tokens.Enter();
        ExpressionSyntax result = ParseBinary(1);
        if (tokens.Accept("?"))
        {
            ExpressionSyntax whenTrue = Parse();
            tokens.Expect(":");
            result = new ConditionalSyntax(result, whenTrue, Parse());
        }

        tokens.Leave();
        return result;
    }

    public ExpressionSyntax ParseParenthesized()
    {
        Token opening = tokens.Expect("(");
        ExpressionSyntax inner = Parse();
        tokens.ExpectClosing(")", opening);
        return inner;
    }

    private static int LevelOf(Token token) => token.Kind is not (TokenKind.Symbol or TokenKind.Keyword) ? 0 : token.Text switch
    {
        "||" or "or" => 1,
        "&&" or "and" => 2,
        "|" => 3,
        "&" => 4,
        "^" => 5,
        "==" or "!=" or "<" or "<=" or ">" or ">=" or "=~" => ComparisonLevel,
        "isa" or "instanceof" => TypeTestLevel,
        "<<" or ">>" => 8,
        "+" or "-" => 9,
        "*" or "/" or "%" => 10,
        _ => 0,
    };

    private static BinaryOperator OperatorFor(ReadOnlySpan<char> symbol)
    {
        BinaryOperator op = 0;
        while (!symbol.SequenceEqual(op.Symbol()))
            op++;
        return op;
    }

    private static bool IsAssignment(Token token) =>
        token.Kind == TokenKind.Symbol && token.Text is "=" or "+=" or "-=" or "*=" or "/=" or "%=" or "&=" or "|=" or "^=" or "<<=" or ">>=";

    private ExpressionSyntax ParseBinary(int minLevel)
    {
        ExpressionSyntax left = ParseUnary();
        int nested = 0;
        for (int level; (level = LevelOf(tokens.Current)) >= minLevel;)
        {
            Token op = tokens.Take();
            if (level == TypeTestLevel || op.Text == "=~")
            {
                // Later stages walk a run of ordinary operators in a loop, but recurse through these.
                tokens.Enter();
                nested++;
                left = op.Text == "=~" ? ParseRegex(left) : op.Text == "isa" ? ParseIsa(left) : new InstanceOfSyntax(left, ParseClassName());
            }
            else
            {
                ExpressionSyntax right = ParseBinary(level + 1);
                left = level <= 2 ? new LogicalSyntax(op.Span.Start, level == 2, left, right) : new BinarySyntax(op.Span.Start, OperatorFor(op.Text), left, right);
            }
        }

        tokens.Leave(nested);
        return left;
    }

    private IsaSyntax ParseIsa(ExpressionSyntax operand)
    {
        DeclaredType type = Keywords.TypeNamed(tokens.Current) ?? throw tokens.Expected("a type such as number or string (for a class, use instanceof)");
        return new IsaSyntax(operand.Span.To(tokens.Take().Span), operand, type);
    }

    private RegexSyntax ParseRegex(ExpressionSyntax subject)
    {
        Token regex = tokens.Current.Kind == TokenKind.Regex ? tokens.Take() : throw tokens.Expected("m/pattern/ or s/pattern/replacement/");
        TemplateSyntax? replacement = regex.Replacement is null ? null : ParseTemplate(regex.Span, regex.Replacement);
        return new RegexSyntax(subject, regex.Span, ParseTemplate(regex.Span, regex.Parts), replacement, regex.Text);
    }

    private ExpressionSyntax ParseUnary()
    {
        Token first = tokens.Current;
        if (first.Kind is TokenKind.Symbol or TokenKind.Keyword && first.Text is "-" or "+" or "!" or "not" or "++" or "--")
        {
            tokens.Take();
            tokens.Enter();
            ExpressionSyntax operand = ParseUnary();
            tokens.Leave();
            if (first.Text == "-" && operand is LiteralSyntax && tokens.Previous.Text == "9223372036854775808")
                return new LiteralSyntax(tokens.From(first), long.MinValue);
            return first.Text is "++" or "--" ? Step(first, tokens.From(first), operand, isPostfix: false)
                : new UnarySyntax(tokens.From(first), first.Text == "not" ? '!' : first.Text[0], operand);
        }

        // An assignment binds to the operand just before it, so that `!x = f()` and `a or b = 2` work.
        ExpressionSyntax target = ParsePostfix(ParsePrimary());
        if (!IsAssignment(tokens.Current))
            return target;
        Token op = tokens.Take();
        RequireAssignable(target, allowAppend: op.Text == "=");
        return new AssignmentSyntax(op.Span.Start, op.Text == "=" ? null : OperatorFor(op.Text.AsSpan(..^1)), target, Parse());
    }

    private StepSyntax Step(Token op, TextSpan span, ExpressionSyntax target, bool isPostfix)
    {
        RequireAssignable(target, allowAppend: false);
        return new StepSyntax(span, op.Text == "++" ? BinaryOperator.Add : BinaryOperator.Subtract, target, isPostfix);
    }

    private void RequireAssignable(ExpressionSyntax target, bool allowAppend)
    {
        if (target is not (NameSyntax or MemberSyntax or IndexSyntax { Subscript: not null }) && !(allowAppend && target is IndexSyntax))
            tokens.Report(target.Span, "only a variable, an attribute or an element can be assigned to");
    }

    private ExpressionSyntax ParsePostfix(ExpressionSyntax operand)
    {
        for (int nested = 0; ; nested++)
        {
            Token token = tokens.Current;
            if (tokens.Accept(".") || tokens.Accept("->"))
            {
                operand = new MemberSyntax(operand, tokens.ExpectName("the name of a member", allowKeyword: true));
            }
            else if (token.Is("["))
            {
                operand = ParseIndex(operand);
            }
            else if (token.Is("(") && operand is not (LiteralSyntax or TemplateSyntax or ArraySyntax or StepSyntax))
            {
                List<ExpressionSyntax> arguments = ParseArguments();
                operand = new CallSyntax(operand.Span.To(tokens.Previous.Span), operand, arguments, ParseUsing());
            }
            else if (tokens.Accept("++") || tokens.Accept("--"))
            {
                operand = Step(token, operand.Span.To(token.Span), operand, isPostfix: true);
            }
            else
            {
                tokens.Leave(nested);
                return operand;
            }

            tokens.Enter();
        }
    }

    private ExpressionSyntax ParseIndex(ExpressionSyntax owner)
    {
        Token opening = tokens.Take();
        ExpressionSyntax? first = tokens.Current.Is("]") || tokens.Current.Is("..") ? null : Parse();
        bool isSlice = tokens.Accept("..");
        ExpressionSyntax? last = isSlice && !tokens.Current.Is("]") ? Parse() : null;
        tokens.ExpectClosing("]", opening);
        TextSpan span = owner.Span.To(tokens.Previous.Span);
        return isSlice ? new SliceSyntax(span, opening.Span.Start, owner, first, last) : new IndexSyntax(span, opening.Span.Start, owner, first);
    }

    private List<ExpressionSyntax> ParseArguments()
    {
        Token opening = tokens.Expect("(");
        var arguments = new List<ExpressionSyntax>();
        if (!tokens.Current.Is(")"))
        {
            do
                arguments.Add(Parse());
            while (tokens.Accept(","));
        }

        tokens.ExpectClosing(")", opening);
        return arguments;
    }

    private ExpressionSyntax? ParseUsing()
    {
        Token keyword = tokens.Current;
        if (!tokens.Accept("using"))
            return null;
        return tokens.Current.Is("(") || tokens.Current.Is("{") ? ParseClosure(keyword)
            : tokens.Current.Is("recipient") ? ParsePrimary()
            : throw tokens.Expected("a block or recipient()");
    }

    private ClosureSyntax ParseClosure(Token keyword)
    {
        ParameterList parameters = parser.Declarations.ParseParameters(typesAreOptional: true);
        BlockSyntax body = parser.Statements.ParseBlock();
        return new ClosureSyntax(tokens.From(keyword), parameters, body);
    }

    private ExpressionSyntax ParsePrimary()
    {
        Token token = tokens.Current;
        switch (token.Kind)
        {
            case TokenKind.Number:
                return new LiteralSyntax(tokens.Take().Span, token.Number);
            case TokenKind.String:
                return new LiteralSyntax(tokens.Take().Span, token.Text);
            case TokenKind.Template:
                return ParseTemplate(tokens.Take().Span, token.Parts);
            case TokenKind.Name:
                return new NameSyntax(tokens.Take().Span, token.Text);
            case TokenKind.Keyword:
                return ParseKeyword(token);
        }

        return token.Is("(") ? ParseParenthesized()
            : token.Is("[") ? ParseArray()
            : token.Is(".") ? new SelfSyntax(new TextSpan(token.Span.Start, token.Span.Start))
            : throw tokens.Expected("an expression");
    }

    private ExpressionSyntax ParseKeyword(Token token) => token.Text switch
    {
        "true" or "false" => new LiteralSyntax(tokens.Take().Span, token.Text == "true"),
        "null" => new LiteralSyntax(tokens.Take().Span, Value.Null),
        "__LINE__" => new LiteralSyntax(tokens.Take().Span, tokens.Source.LineOf(token.Span.Start)),
        "__FILE__" => new LiteralSyntax(tokens.Take().Span, tokens.Source.Path ?? tokens.Source.Name),
        "self" => new SelfSyntax(tokens.Take().Span),
        "super" => new SuperSyntax(tokens.Take().Span),
        "closure" => ParseClosure(tokens.Take()),
        "new" => ParseNew(tokens.Take()),
        "eval" or "include" => ParseBuiltIn(tokens.Take(), 1),
        "arguments" or "recipient" => ParseBuiltIn(tokens.Take(), 0),
        "deliver" => ParseBuiltIn(tokens.Take(), null),
        _ => throw tokens.Expected("an expression"),
    };

    private BuiltInSyntax ParseBuiltIn(Token keyword, int? argumentCount)
    {
        List<ExpressionSyntax> arguments = ParseArguments();
        if (argumentCount is { } count && arguments.Count != count)
            throw tokens.Fail(tokens.From(keyword), $"{keyword.Text}() takes {(count == 0 ? "no arguments" : "one argument")}");
        return new BuiltInSyntax(tokens.From(keyword), keyword.Text, arguments);
    }

    private NewSyntax ParseNew(Token keyword)
    {
        ExpressionSyntax type = ParseClassName();
        List<ExpressionSyntax> arguments = ParseArguments();
        return new NewSyntax(tokens.From(keyword), type, arguments, ParseUsing());
    }

    /// <summary>A dotted name, or any expression in parentheses.</summary>
    private ExpressionSyntax ParseClassName()
    {
        Token first = tokens.Current;
        ExpressionSyntax name = first.Kind == TokenKind.Name || first.Is("self") || first.Is(".") || first.Is("(") ? ParsePrimary() : throw tokens.Expected("the name of a class");
        int nested = 0;
        for (; tokens.Accept(".") || tokens.Accept("->"); nested++)
        {
            tokens.Enter();
            name = new MemberSyntax(name, tokens.ExpectName("the name of a class", allowKeyword: true));
        }

        tokens.Leave(nested);
        return name;
    }

    private ArraySyntax ParseArray()
    {
        Token opening = tokens.Take();
        var elements = new List<ElementSyntax>();
        while (!tokens.Current.Is("]") && !tokens.AtEnd)
        {
            ExpressionSyntax first = Parse();
            elements.Add(tokens.Accept("=>") ? new ElementSyntax(first, Parse()) : new ElementSyntax(null, first));
            if (!tokens.Accept(","))
                break;
        }

        tokens.ExpectClosing("]", opening);
        return new ArraySyntax(tokens.From(opening), elements);
    }

    private TemplateSyntax ParseTemplate(TextSpan span, TemplatePart[] parts)
    {
        var expressions = new List<ExpressionSyntax>(parts.Length);
        foreach (TemplatePart part in parts)
            expressions.Add(part.Tokens is null ? new LiteralSyntax(span, part.Text) : tokens.Within(part.Tokens, Parse));
        return new TemplateSyntax(span, expressions);
    }
}
