using System.Globalization;
using Ferite.Languages.Fype.Execution;
using Ferite.Languages.Syntax;

namespace Ferite.Languages.Fype.Syntax;

internal sealed class Parser
{
    private readonly TokenReader _tokens;

    // The manual does not reserve assert, incr and decr, so they are built in only where a script has no other use for them.
    private readonly HashSet<string> _extraBuiltIns = ["assert", "incr", "decr"];

    private Parser(SourceText source)
    {
        List<Token> tokens = new FypeLexer(source).ReadAll();
        _tokens = new TokenReader(source, tokens);
        _extraBuiltIns.ExceptWith(tokens.Where((token, index) => token.Kind == TokenType.Name && index > 0 && tokens[index - 1].Fixed is "my" or "proc" or "func" or ",").Select(name => name.Text));
    }

    public static List<Node> Parse(SourceText source)
    {
        var parser = new Parser(source);
        List<Node> statements = parser.Statements();
        return parser._tokens.IsAtEnd ? statements : throw parser._tokens.Error(parser._tokens.Current.Span, "this '}' closes nothing");
    }

    private bool IsAtEndOfBlock => _tokens.IsAtEnd || _tokens.Current.Fixed == "}";

    private List<Node> Statements()
    {
        var statements = new List<Node>();
        while (!IsAtEndOfBlock)
        {
            if (_tokens.Accept("my"))
                statements.AddRange(Declarations());
            else if (!_tokens.Accept(";"))
                statements.Add(Statement());
        }

        return statements;
    }

    private Node Statement()
    {
        switch (_tokens.Current.Fixed)
        {
            case "{":
                return Block();
            case "if" or "ifnot" or "while" or "until":
                return new Control(_tokens.Take(), Expression(), Block());
            case "proc" or "func":
                bool isFunction = _tokens.Take().Text == "func";
                Token name = _tokens.ExpectName(isFunction ? "a name for the function" : "a name for the procedure");
                return new Definition(name, isFunction, Block().Statements);
            default:
                Term expression = Expression();
                EndStatement();
                return expression;
        }
    }

    private List<Node> Declarations()
    {
        var declarations = new List<Node>();
        do
            declarations.Add(new Declaration(_tokens.ExpectName("a name for the variable"), _tokens.Accept("=") ? Expression() : null));
        while (_tokens.Accept(","));
        EndStatement();
        return declarations;
    }

    private void EndStatement()
    {
        if (!IsAtEndOfBlock)
            _tokens.Expect(";");
    }

    private Block Block()
    {
        Token open = _tokens.Expect("{");
        using Nesting.Level level = _tokens.Nesting.Enter(open.Span);
        List<Node> statements = Statements();
        return _tokens.Accept("}") ? new Block(open, statements) : throw _tokens.Error(open.Span, "this '{' has no closing '}'", DiagnosticCode.Incomplete);
    }

    private Term Expression(int lowestPrecedence = 1)
    {
        Term left = Operand();
        while (PrecedenceOf(_tokens.Current) is int precedence && precedence >= lowestPrecedence)
            left = new Infix(_tokens.Take(), left, Expression(precedence + 1));
        return left;
    }

    private static int PrecedenceOf(Token token) => token.Fixed switch
    {
        "==" or "!=" or "<" or "<=" or ">" or ">=" => 1,
        "+" or "-" or ":<" or ":>" or "and" or "or" or "xor" => 2,
        "*" or "/" => 3,
        _ => 0,
    };

    private Term Operand()
    {
        if (!StartsOperand(_tokens.Current) && _tokens.Current.Fixed != "-")
            throw _tokens.Expected("a value");
        Token token = _tokens.Take();
        using Nesting.Level level = _tokens.Nesting.Enter(token.Span);
        return token.Kind switch
        {
            TokenType.Integer => new Literal(token, new Value(_tokens.IntegerOf(token, isNegative: false))),
            TokenType.Real => new Literal(token, new Value(double.Parse(token.Text, CultureInfo.InvariantCulture))),
            TokenType.String => new Literal(token, new Value(token.Text)),
            TokenType.Name when !_extraBuiltIns.Contains(token.Text) => NameUse(token),
            _ => Prefixed(token),
        };
    }

    private static bool StartsOperand(Token token) =>
        token.Kind != TokenType.End && PrecedenceOf(token) == 0
        && token.Fixed is not ("=" or ")" or "{" or "}" or "," or ";" or "my" or "proc" or "func" or "if" or "ifnot" or "while" or "until");

    private Term NameUse(Token name)
    {
        if (_tokens.Accept("="))
            return new Assignment(name, Expression());
        if (!AcceptEmptyParentheses() && _tokens.Current.Fixed == "(")
            throw _tokens.Error(_tokens.Current.Span, "procedures and functions take no arguments");
        return new NameUse(name);
    }

    private Term Prefixed(Token word) => word.Text switch
    {
        "(" => Closed(Expression()),
        "-" when _tokens.Current.Kind == TokenType.Integer => new Literal(word, new Value(_tokens.IntegerOf(_tokens.Take(), isNegative: true))),
        "-" => new BuiltIn(word, Operand()),
        "defined" or "undef" or "incr" or "decr" => new NameOperation(word, _tokens.Accept("(") ? Closed(NameAfter(word)) : NameAfter(word)),
        "end" or "fork" or "gc" or "ln" => WithoutArgument(word),
        "yes" or "no" when !StartsOperand(_tokens.Current) && _tokens.Current.Fixed != "-" => WithoutArgument(word),
        "say" when _tokens.Current.Fixed == ";" => WithoutArgument(word),
        "yes" or "no" or "say" when AcceptEmptyParentheses() => new BuiltIn(word, null),
        _ => new BuiltIn(word, Expression()),
    };

    private Token NameAfter(Token word) => _tokens.ExpectName($"a name after '{word.Text}'");

    private BuiltIn WithoutArgument(Token word)
    {
        AcceptEmptyParentheses();
        return new BuiltIn(word, null);
    }

    private bool AcceptEmptyParentheses() => _tokens.Peek(1).Fixed == ")" && _tokens.Accept("(") && _tokens.Accept(")");

    private T Closed<T>(T inside)
    {
        _tokens.Expect(")");
        return inside;
    }
}
