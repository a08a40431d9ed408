using Ferite.Compiler.Syntax;

namespace Ferite.Compiler.Analysis;

internal enum FunctionRole : byte
{
    Startup,
    Function,
    Method,
    StaticConstructor,
}

/// <summary>The scopes of one function or closure: which variable each name means, and what a closure captures.</summary>
internal sealed class FunctionAnalyzer(ScriptAnalyzer script, FunctionAnalyzer? outer, FunctionRole role)
{
    /// <summary>Ends the name of a variable that no script can mention.</summary>
    public const string HiddenSuffix = "\0";

    private readonly List<Dictionary<string, Variable>> _scopes = [[]];
    private readonly List<Variable> _variables = [];
    private readonly List<Variable> _captures = [];
    private readonly List<TextSpan> _closures = [];
    private Variable? _arguments;
    private Variable? _recipient;
    private bool _isVariadic;

    public ScriptAnalyzer Script { get; } = script;

    /// <summary>For a closure, the role of the function it is written in.</summary>
    public FunctionRole Role { get; } = role;

    public Variable Arguments => _arguments ??= Add(new Variable("arguments", DeclaredType.Array, _variables.Count));

    public Variable Recipient => _recipient ??= Add(new Variable("recipient", DeclaredType.Untyped, _variables.Count));

    public FunctionBody Analyze(string name, Modifiers modifiers, ParameterList parameters, BlockSyntax body)
    {
        _isVariadic = parameters.IsVariadic;
        var described = new Parameter[parameters.Items.Count];
        for (int i = 0; i < described.Length; i++)
        {
            ParameterSyntax parameter = parameters.Items[i];
            Storage storage = parameter.IsByReference ? Storage.Reference : Storage.Direct;
            Bring(parameter.Name, new Variable(parameter.Name.Text, parameter.Type, i) { IsParameter = true, Storage = storage });
            described[i] = new Parameter(parameter.Name.Text, parameter.Type, parameter.IsByReference);
        }

        BlockStatement statements = new StatementAnalyzer(this).AnalyzeInScope(body);
        return new FunctionBody(name, new Signature(described, parameters.IsVariadic), statements, _arguments, Script.Tiering)
        {
            Source = Script.Source,
            Identity = Script.IdentityAt(body.Span.Start),
            Access = ScriptAnalyzer.AccessOf(modifiers),
            IsStatic = (modifiers & Modifiers.Static) != 0,
            IsAtomic = (modifiers & Modifiers.Atomic) != 0,
            IsClosure = outer is not null,
            Variables = [.. _variables],
            Captures = [.. _captures],
            Recipient = _recipient,
            ClosureSpans = _closures,
        };
    }

    public ClosureNode AnalyzeClosure(ClosureSyntax closure)
    {
        _closures.Add(closure.Body.Span);
        return new ClosureNode(closure.Span.Start, new FunctionAnalyzer(Script, this, Role).Analyze("closure", Modifiers.None, closure.Parameters, closure.Body));
    }

    public void OpenScope() => _scopes.Add([]);

    public void CloseScope() => _scopes.RemoveAt(_scopes.Count - 1);

    public Variable Declare(Identifier name, DeclaredType type, VariableTraits traits = VariableTraits.None)
    {
        bool isTopLevel = Role == FunctionRole.Startup && outer is null && _scopes.Count == 1;
        var variable = new Variable(name.Text.TrimEnd(HiddenSuffix[0]), type, _variables.Count) { Traits = traits, IsTopLevel = isTopLevel };

        // Cells enforce traits. A final that is never written to needs no enforcing, unless a call could change its array.
        if (traits != VariableTraits.None && (traits != VariableTraits.Sealed || type is DeclaredType.Array or DeclaredType.Void))
            variable.MoveToCell();
        return Bring(name, variable);
    }

    public Variable DeclareHidden() => Add(new Variable("value", DeclaredType.Untyped, _variables.Count));

    public Variable? Find(string name)
    {
        for (int i = _scopes.Count - 1; i >= 0; i--)
        {
            if (_scopes[i].TryGetValue(name, out Variable? variable))
            {
                variable.Mentions++;
                return variable;
            }
        }

        if (name == "fncArgs" && _isVariadic)
            return Arguments;
        return outer?.Find(name) is { } source ? Capture(source) : null;
    }

    private Variable Capture(Variable source)
    {
        if (_captures.Find(capture => capture.Captured == source) is { } known)
            return known;
        source.MoveToCell();
        Variable view = Add(new Variable(source.Name, source.Type, _variables.Count) { Captured = source, Storage = source.Storage });
        _captures.Add(view);
        return view;
    }

    private Variable Bring(Identifier name, Variable variable)
    {
        if (!_scopes[^1].TryAdd(name.Text, variable))
            Script.Report(name.Span, DiagnosticCode.Duplicate, $"'{name.Text}' is already declared in this block");
        return Add(variable);
    }

    private Variable Add(Variable variable)
    {
        _variables.Add(variable);
        return variable;
    }
}
