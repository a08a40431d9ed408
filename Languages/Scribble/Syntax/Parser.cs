using Ferite.Languages.Syntax;

namespace Ferite.Languages.Scribble.Syntax;

/// <summary>Parses declarations and statements.</summary>
internal sealed class Parser
{
    private readonly PackageSyntax _package = new([], [], [], []);
    private readonly TokenReader _tokens;
    private readonly TermParser _terms;

    private Parser(SourceText source)
    {
        _tokens = new TokenReader(source, new ScribbleLexer(source).ReadAll());
        _terms = new TermParser(_tokens, (span, message) => _package.Warnings.Add(new Diagnostic(source, span, DiagnosticCode.Syntax, message, IsWarning: true)));
    }

    public static PackageSyntax Parse(SourceText source)
    {
        var parser = new Parser(source);
        while (!parser._tokens.IsAtEnd)
            parser.Declaration();
        return parser._package;
    }

    private void Declaration()
    {
        if (_tokens.Accept("package"))
            Imports();
        else if (_tokens.Accept("type"))
            _package.Structs.Add(Struct());
        else if (_tokens.Accept("func"))
            _package.Functions.Add(Function());
        else
            throw _tokens.Expected("'func', 'type' or 'package'");
    }

    private void Imports()
    {
        do
        {
            Token name = _tokens.ExpectName("a name for the package");
            _tokens.Expect(":=");
            _tokens.Expect("import");
            _tokens.Expect("(");
            _package.Imports.Add(new ImportSyntax(name, _tokens.Current.Kind == TokenType.String ? _tokens.Take() : throw _tokens.Expected("the package's path in quotes")));
            _tokens.Expect(")");
        }
        while (_tokens.Accept(","));
        _tokens.Expect(";");
    }

    private StructSyntax Struct()
    {
        Token name = _tokens.ExpectName("a name for the type");
        _tokens.Expect(":=");
        _tokens.Expect("struct");
        _tokens.Expect("{");
        List<TypedName> fields = _terms.List("}", () => TypedName("a name for the field"));
        _tokens.Accept(";");
        return fields.Count > 0 ? new StructSyntax(name, fields) : throw _tokens.Error(name.Span, "a structure needs at least one field");
    }

    private FunctionSyntax Function()
    {
        Token name = _tokens.ExpectName("a name for the function");
        _tokens.Expect("(");
        List<TypedName> parameters = _terms.List(")", () => TypedName("a name for the parameter"));
        return new FunctionSyntax(name, parameters, _tokens.Accept(":") ? _terms.Type() : null, Block(), _tokens.Previous);
    }

    private TypedName TypedName(string what)
    {
        Token name = _tokens.ExpectName(what);
        _tokens.Expect(":");
        return new TypedName(name, _terms.Type());
    }

    private Block Block()
    {
        Token open = _tokens.Expect("{");
        var statements = new List<Statement>();
        while (!_tokens.Accept("}"))
            statements.Add(_tokens.IsAtEnd ? throw _tokens.Error(open.Span, "this '{' has no closing '}'", DiagnosticCode.Incomplete) : Statement());
        return new Block(open, statements);
    }

    private Statement Body() => _tokens.Current.Fixed == "{" ? Block() : Statement();

    private Statement Statement()
    {
        Token first = _tokens.Current;
        using Nesting.Level level = _tokens.Nesting.Enter(first.Span);
        if (_tokens.Accept("if"))
            return new Conditional(first, _terms.TermBefore("then"), Body(), _tokens.Accept("else") ? Body() : null);
        if (_tokens.Accept("while"))
            return new Loop(first, null, _terms.TermBefore("do"), null, Body());
        if (_tokens.Accept("for"))
            return new Loop(first, _terms.TermBefore(";"), _terms.TermBefore(";"), _terms.TermBefore("do"), Body());
        if (_tokens.Accept("return"))
            return new Return(first, _tokens.Accept(";") ? null : _terms.TermBefore(";"));
        return _terms.TermBefore(";");
    }
}
