namespace Ferite.Compiler.Syntax;

/// <summary>Parses functions, variables, classes, namespaces and <c>uses</c>.</summary>
internal sealed class DeclarationParser(Parser parser, TokenReader tokens)
{
    private const int MaxReferencePosition = 62;

    /// <summary>False, with nothing consumed, if what comes next is startup code.</summary>
    public bool TryParseTopLevel(List<DeclarationSyntax> declarations)
    {
        RejectNativeCode();
        if (tokens.Accept("uses"))
        {
            do
                declarations.Add(new UsesSyntax(ParseModuleName()));
            while (tokens.Accept(","));
            tokens.ExpectSemicolon();
            return true;
        }

        if (tokens.Accept("global"))
        {
            ParseBody(declarations, members =>
            {
                members.AddRange(ParseVariables(ParseModifiers()));
                tokens.ExpectSemicolon();
            });
            return true;
        }

        Token head = tokens.Peek(CountModifiers());
        if (!(head.Kind == TokenKind.Keyword && head.Text is "function" or "class" or "namespace" or "protocol" or "native"))
            return false;
        ParseMember(declarations, inClass: false);
        return true;
    }

    public bool StartsVariables()
    {
        int ahead = CountModifiers();
        Token type = tokens.Peek(ahead);
        if (Keywords.TypeNamed(type) is null or DeclaredType.Class or DeclaredType.Namespace)
            return false;
        return type.Kind == TokenKind.Keyword || tokens.Peek(ahead + 1).Kind == TokenKind.Name;
    }

    public Modifiers ParseModifiers()
    {
        Modifiers all = Modifiers.None;
        for (Modifiers next; (next = ModifierFor(tokens.Current)) != Modifiers.None; all |= next)
        {
            const Modifiers Access = Modifiers.Public | Modifiers.Protected | Modifiers.Private;
            Token word = tokens.Take();
            if ((all & next) != 0 || ((all & Access) != 0 && (next & Access) != 0))
                tokens.Report(word.Span, $"'{word.Text}' repeats or contradicts an earlier modifier", DiagnosticCode.Duplicate);
        }

        return all;
    }

    public List<VariableSyntax> ParseVariables(Modifiers modifiers)
    {
        DeclaredType type = ParseType("a type such as number or string");
        var variables = new List<VariableSyntax>();
        do
        {
            Identifier name = tokens.ExpectName("the name of a variable");
            if (tokens.Current.Is("("))
                throw tokens.Fail(name.Span, $"a function is declared as: function {name.Text}(...) {{ ... }}");
            ExpressionSyntax? initializer = tokens.Accept("=") ? parser.Expressions.Parse() : null;
            variables.Add(new VariableSyntax(name.Span.To(tokens.Previous.Span), name, modifiers, type, initializer));
        }
        while (tokens.Accept(","));
        return variables;
    }

    public ParameterList ParseParameters(bool typesAreOptional)
    {
        var items = new List<ParameterSyntax>();
        bool isVariadic = false;
        Token opening = tokens.Current;
        if (!tokens.Accept("(") || tokens.Accept(")"))
            return new ParameterList(items, isVariadic);
        do
        {
            if (isVariadic = tokens.Accept("..."))
                break;
            bool isUntyped = typesAreOptional && (tokens.Current.Is("&") || tokens.Peek(1).Is(",") || tokens.Peek(1).Is(")"));
            DeclaredType type = isUntyped ? DeclaredType.Void : ParseType("the parameter's type (void takes anything)");
            bool isByReference = tokens.Accept("&");
            if (isByReference && items.Count > MaxReferencePosition)
                tokens.Report(tokens.Previous.Span, $"only the first {MaxReferencePosition + 1} parameters can be passed by reference", DiagnosticCode.TooLarge);
            items.Add(new ParameterSyntax(tokens.ExpectName("the name of a parameter"), type, isByReference));
        }
        while (tokens.Accept(","));
        tokens.ExpectClosing(")", opening);
        return new ParameterList(items, isVariadic);
    }

    private static Modifiers ModifierFor(Token token) => token.Kind != TokenKind.Keyword ? Modifiers.None : token.Text switch
    {
        "final" => Modifiers.Final,
        "static" => Modifiers.Static,
        "atomic" => Modifiers.Atomic,
        "private" => Modifiers.Private,
        "protected" => Modifiers.Protected,
        "public" => Modifiers.Public,
        "abstract" => Modifiers.Abstract,
        _ => Modifiers.None,
    };

    private int CountModifiers()
    {
        int count = 0;
        while (ModifierFor(tokens.Peek(count)) != Modifiers.None)
            count++;
        return count;
    }

    private void RejectNativeCode()
    {
        Token first = tokens.Current;
        if (first.Is("native") || (first.Is("module") && tokens.Peek(1).Is("-") && tokens.Peek(3).Is("{")))
            throw tokens.Fail(first.Span, "native code written in C is not supported; write the module in C#", DiagnosticCode.Unsupported);
        if (first.Is("expansion") && tokens.Peek(1).Is("[") && tokens.Peek(2).IsWord && (tokens.Peek(3).Kind is not TokenKind.Symbol || tokens.Peek(4).Is("{")))
            throw tokens.Fail(first.Span, "expansion macros are not supported", DiagnosticCode.Unsupported);
    }

    private Identifier ParseModuleName()
    {
        Token first = tokens.Current;
        return first.Kind == TokenKind.String || first.IsWord ? new Identifier(tokens.Take().Text, first.Span) : throw tokens.Expected("the name of a module or script");
    }

    private DeclaredType ParseType(string what)
    {
        DeclaredType type = Keywords.TypeNamed(tokens.Current) ?? throw tokens.Expected(what);
        tokens.Take();
        SkipHint();
        return type;
    }

    /// <summary>Hints such as <c>array&lt;string&gt;</c> are not enforced.</summary>
    private void SkipHint()
    {
        if (!tokens.Accept("<"))
            return;
        for (int depth = 1; depth > 0; tokens.Take())
        {
            Token token = tokens.Current;
            if (token.Kind is TokenKind.End or TokenKind.Error || (token.Kind == TokenKind.Symbol && token.Text is not ("<" or ">" or ">>" or "." or ",")))
                throw tokens.Expected("'>'");
            depth += token.Is("<") ? 1 : token.Is(">") ? -1 : token.Is(">>") ? -2 : 0;
        }
    }

    private Identifier ParseDottedName(string what)
    {
        Identifier name = tokens.ExpectName(what);
        int nested = 0;
        for (; tokens.Accept(".") || tokens.Accept("->"); nested++)
        {
            tokens.Enter();
            Identifier next = tokens.ExpectName(what, allowKeyword: true);
            name = new Identifier(name.Text + "." + next.Text, name.Span.To(next.Span));
        }

        tokens.Leave(nested);
        return name;
    }

    private List<DeclarationSyntax> ParseBody(List<DeclarationSyntax> members, Action<List<DeclarationSyntax>> parseMember)
    {
        tokens.Enter();
        Token opening = tokens.Expect("{");
        while (!tokens.Current.Is("}") && !tokens.AtEnd)
        {
            if (!tokens.Accept(";"))
                tokens.Recovering(() => parseMember(members));
        }

        tokens.ExpectClosing("}", opening);
        tokens.Leave();
        return members;
    }

    private void ParseMember(List<DeclarationSyntax> members, bool inClass)
    {
        Token first = tokens.Current;
        Modifiers modifiers = ParseModifiers();
        RejectNativeCode();
        Token head = tokens.Current;
        if (DirectiveParser.TryParse(tokens) is { } directive)
        {
            members.Add(directive);
        }
        else if (head.Is("class") || head.Is("protocol") || head.Is("namespace"))
        {
            if (inClass)
                throw tokens.Fail(head.Span, $"a {head.Text} cannot be declared inside a class; is a '}}' missing above?", DiagnosticCode.Misplaced);
            members.Add(head.Is("namespace") ? ParseNamespace() : ParseClass(first, modifiers));
        }
        else if (StartsVariables())
        {
            members.AddRange(ParseVariables(modifiers));
            tokens.ExpectSemicolon();
        }
        else
        {
            members.Add(ParseFunction(first, modifiers));
        }
    }

    private FunctionSyntax ParseFunction(Token first, Modifiers modifiers)
    {
        if (tokens.Current.Is("directive") && tokens.Peek(1).IsWord && tokens.Accept("directive"))
            modifiers |= Modifiers.Static;
        else if (!tokens.Accept("function") && !MayOmitKeyword(modifiers))
            throw tokens.Expected("a variable or function declaration");
        if ((modifiers & Modifiers.Abstract) != 0)
            tokens.Report(first.Span, "only a class can be abstract", DiagnosticCode.Misplaced);
        Identifier name = tokens.ExpectName("the name of a function", allowKeyword: true);
        ParameterList parameters = ParseParameters(typesAreOptional: false);
        string? returnType = tokens.Accept(":") ? ParseReturnType() : null;
        StatementSyntax body = parser.Statements.Parse();
        return new FunctionSyntax(tokens.From(first), name, modifiers, parameters, returnType, body as BlockSyntax ?? new BlockSyntax(body.Span, [body]));
    }

    private bool MayOmitKeyword(Modifiers modifiers) =>
        tokens.Current.Is("constructor") || tokens.Current.Is("destructor") || ((modifiers & Modifiers.Static) != 0 && tokens.Peek(1).Is("("));

    private string ParseReturnType()
    {
        string name = tokens.ExpectName("a return type", allowKeyword: true).Text;

        // With a space before it, a dot starts a one-line body.
        int nested = 0;
        for (; tokens.Current.Span.Start == tokens.Previous.Span.End && tokens.Accept("."); nested++)
        {
            tokens.Enter();
            name += "." + tokens.ExpectName("a return type", allowKeyword: true).Text;
        }

        tokens.Leave(nested);
        SkipHint();
        return name;
    }

    private ClassSyntax ParseClass(Token first, Modifiers modifiers)
    {
        ClassKind kind = tokens.Take().Is("protocol") ? ClassKind.Protocol
            : (modifiers & Modifiers.Abstract) != 0 ? ClassKind.Abstract
            : (modifiers & Modifiers.Final) != 0 ? ClassKind.Final
            : ClassKind.Ordinary;
        bool modifies = tokens.Accept("modifies");
        Identifier name = modifies ? ParseDottedName("the name of a class") : tokens.ExpectName("the name of a class");
        Identifier? parent = !modifies && tokens.Accept("extends") ? ParseDottedName("the name of a class") : null;
        var protocols = new List<Identifier>();
        if (tokens.Accept("implements"))
        {
            do
                protocols.Add(ParseDottedName("the name of a protocol"));
            while (tokens.Accept(","));
        }

        List<DeclarationSyntax> members = ParseBody([], list => ParseMember(list, inClass: true));
        return new ClassSyntax(tokens.From(first), name, kind, modifies, parent, protocols, members);
    }

    private NamespaceSyntax ParseNamespace()
    {
        Token first = tokens.Take();
        bool modifies = tokens.Accept("modifies") || tokens.Accept("extends");
        Identifier name = modifies ? ParseDottedName("the name of a namespace") : tokens.ExpectName("the name of a namespace");
        List<DeclarationSyntax> members = ParseBody([], list => ParseMember(list, inClass: false));
        return new NamespaceSyntax(tokens.From(first), name, modifies, members);
    }
}
