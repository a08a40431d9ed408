using Ferite.Compiler.Syntax;

namespace Ferite.Compiler.Analysis;

/// <summary>Analyses a script's declarations, and keeps what its functions have in common.</summary>
internal sealed class ScriptAnalyzer(ScriptSyntax script, Tiering tiering, List<Diagnostic> diagnostics)
{
    private readonly long _seed = Random.Shared.NextInt64();
    private readonly Dictionary<string, int> _links = [];

    public SourceText Source => script.Source;

    public Tiering Tiering { get; } = tiering;

    /// <summary>The global names that the script mentions, in the order of their links.</summary>
    public List<string> GlobalNames { get; } = [];

    public int LinkTo(string name)
    {
        if (!_links.TryGetValue(name, out int link))
        {
            _links[name] = link = GlobalNames.Count;
            GlobalNames.Add(name);
        }

        return link;
    }

    public long IdentityAt(int offset) => SlotHolder.Mix(_seed, offset);

    public bool DeclaresFunction(string name) => script.Declarations.Exists(declaration => declaration is FunctionSyntax && declaration.Name.Text == name);

    public void Report(TextSpan span, DiagnosticCode code, string message, bool isWarning = false) =>
        diagnostics.Add(new Diagnostic(Source, span, code, message, isWarning));

    public Declaration[] AnalyzeDeclarations() => Analyze(script.Declarations, null);

    public FunctionBody AnalyzeStartup(bool lastExpressionIsResult)
    {
        BlockSyntax body = script.Startup;
        if (lastExpressionIsResult && body.Statements is [.. var earlier, ExpressionStatementSyntax last])
            body = body with { Statements = [.. earlier, new ReturnSyntax(last.Span, last.Expression)] };
        return new FunctionAnalyzer(this, null, FunctionRole.Startup).Analyze("top level", Modifiers.None, new ParameterList([], false), body);
    }

    public static VariableTraits TraitsOf(VariableSyntax variable) =>
        ((variable.Modifiers & Modifiers.Atomic) != 0 ? VariableTraits.Atomic : VariableTraits.None)
        | ((variable.Modifiers & Modifiers.Final) == 0 ? VariableTraits.None : variable.Initializer is null ? VariableTraits.Final : VariableTraits.Sealed);

    public static Access AccessOf(Modifiers modifiers) =>
        (modifiers & Modifiers.Private) != 0 ? Access.Private : (modifiers & Modifiers.Protected) != 0 ? Access.Protected : Access.Public;

    private Declaration[] Analyze(List<DeclarationSyntax> members, ClassSyntax? enclosing)
    {
        if (!StackGuard.HasRoom)
            throw new InsufficientExecutionStackException();
        var declarations = new Declaration[members.Count];
        var declared = new Dictionary<string, List<Declaration>>();
        for (int i = 0; i < declarations.Length; i++)
            RequireUnique(declarations[i] = Analyze(members[i], enclosing), declared, inClass: enclosing is not null);
        return declarations;
    }

    private Declaration Analyze(DeclarationSyntax syntax, ClassSyntax? enclosing)
    {
        long identity = IdentityAt(syntax.Span.Start);
        string name = syntax.Name.Text;
        return syntax switch
        {
            FunctionSyntax function => AnalyzeFunction(function, enclosing, identity),
            VariableSyntax variable => AnalyzeVariable(variable, enclosing, identity),
            ClassSyntax type => new Declaration(syntax, name, identity) { Members = Analyze(type.Members, type) },
            NamespaceSyntax space => new Declaration(syntax, name, identity) { Members = Analyze(space.Members, null) },
            _ => new Declaration(syntax, name, identity),
        };
    }

    private Declaration AnalyzeFunction(FunctionSyntax function, ClassSyntax? enclosing, long identity)
    {
        string name = function.Name.Text;
        bool isStatic = (function.Modifiers & Modifiers.Static) != 0;
        if (enclosing is not null && !isStatic)
            name = name == enclosing.Name.Text.Split('.')[^1] ? "constructor" : name == "Destructor" ? "destructor" : name;
        bool isStaticConstructor = enclosing is not null && isStatic && name == "constructor";
        if ((isStaticConstructor || (enclosing is not null && name == "destructor")) && function.Parameters.Items.Count > 0)
            Report(function.Name.Span, DiagnosticCode.BadDeclaration, $"a {(isStatic ? "static " : "")}{name} cannot have parameters");
        FunctionRole role = enclosing is null ? FunctionRole.Function : isStaticConstructor ? FunctionRole.StaticConstructor : FunctionRole.Method;
        FunctionBody code = new FunctionAnalyzer(this, null, role).Analyze(function.Name.Text, function.Modifiers, function.Parameters, function.Body);
        (code.ReturnType, code.Offset) = (function.ReturnType, function.Span.Start);
        return new Declaration(function, name, identity) { Code = code };
    }

    private Declaration AnalyzeVariable(VariableSyntax variable, ClassSyntax? enclosing, long identity)
    {
        string name = variable.Name.Text;
        Value initial = variable.Type.Default();
        FunctionBody? code = null;
        if (ConstantFolder.TryFold(variable.Initializer, out Value constant) && constant.Is(variable.Type.Stored()))
        {
            initial = constant;
        }
        else if (variable.Initializer is not null)
        {
            // The initialiser runs as `type name = ...; return name;`, under a name that it cannot mention.
            var local = variable with { Name = variable.Name with { Text = name + FunctionAnalyzer.HiddenSuffix }, Modifiers = Modifiers.None };
            var result = new ReturnSyntax(variable.Span, new NameSyntax(variable.Span, local.Name.Text));
            var body = new BlockSyntax(variable.Span, [new LocalsSyntax(variable.Span, [local]), result]);
            FunctionRole role = enclosing is null ? FunctionRole.Function : FunctionRole.Method;
            code = new FunctionAnalyzer(this, null, role).Analyze(name, variable.Modifiers & Modifiers.Static, new ParameterList([], false), body);
        }

        var field = new Field(name, variable.Type, TraitsOf(variable), initial) { Access = AccessOf(variable.Modifiers) };
        return new Declaration(variable, name, identity) { Variable = field, Code = code };
    }

    private void RequireUnique(Declaration declaration, Dictionary<string, List<Declaration>> declared, bool inClass)
    {
        if (declaration.Syntax is RenameSyntax { KeepsOld: false })
            declared.Remove(declaration.Name);
        if (declaration.Syntax is not (FunctionSyntax or VariableSyntax or ClassSyntax { Modifies: false } or NamespaceSyntax { Modifies: false }))
            return;
        if (!declared.TryGetValue(declaration.Name, out List<Declaration>? namesakes))
            declared[declaration.Name] = namesakes = [];
        foreach (Declaration earlier in namesakes)
        {
            if (!Collide(earlier, declaration, inClass))
                continue;
            string parameters = earlier.Syntax is FunctionSyntax && declaration.Syntax is FunctionSyntax ? " with these parameters" : "";
            Report(declaration.Syntax.Name.Span, DiagnosticCode.Duplicate, $"'{declaration.Name}' is already declared{parameters} on line {Source.LineOf(earlier.Syntax.Name.Span.Start)}");
            return;
        }

        namesakes.Add(declaration);
    }

    /// <summary>A class keeps its functions apart from its variables, and its statics apart from its instances' members.</summary>
    private static bool Collide(Declaration first, Declaration second, bool inClass) => (first.Syntax, second.Syntax) switch
    {
        (FunctionSyntax, FunctionSyntax) => (!inClass || first.Code!.IsStatic == second.Code!.IsStatic) && first.Code!.Signature.Matches(second.Code!.Signature),
        (VariableSyntax a, VariableSyntax b) => !inClass || (a.Modifiers & Modifiers.Static) == (b.Modifiers & Modifiers.Static),
        _ => !inClass,
    };
}
