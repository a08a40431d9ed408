using Ferite.Compiler.Syntax;

namespace Ferite.Compiler.Checking;

/// <summary>Checks the startup code, a function, an initialiser or a closure, and holds what its parts share.</summary>
internal sealed class BodyChecker
{
    private readonly Findings? _findings;
    private readonly LoadedScript _script;
    private readonly BodyChecker? _outer;

    private BodyChecker(ProgramModel model, Findings? findings, LoadedScript script, DeclaredCode? declared, BodyChecker? outer)
    {
        (Model, _findings, _script, Declared, _outer) = (model, findings, script, declared, outer);
        Scope = new LocalScope(outer?.Scope);
        Routine = outer is null && declared?.Declaration.Code is { } code ? code : new object();
        if (outer is null && (Source == model.Request.Source || declared is null or { Variable: not null } || (IsConstructor && IsStatic)))
            findings?.AddEntry(Routine);
        Members = new Members(model, Owner);
        Expressions = new ExpressionChecker(this);
        Names = new NameChecker(this);
        Calls = new CallChecker(this);
        Writes = new WriteChecker(this);
    }

    public ProgramModel Model { get; }

    public Facts Facts => Model.Facts;

    /// <summary>Null in the startup code. For a closure, what it is written in.</summary>
    public DeclaredCode? Declared { get; }

    public Container Owner => Declared?.Owner ?? Model.Program.Root;

    /// <summary>This code's node in the call graph.</summary>
    public object Routine { get; }

    public LocalScope Scope { get; private set; }

    public Members Members { get; }

    public ExpressionChecker Expressions { get; }

    public NameChecker Names { get; }

    public CallChecker Calls { get; }

    public WriteChecker Writes { get; }

    /// <summary>Whether an error raised here would be caught within this code.</summary>
    public bool IsGuarded { get; set; }

    /// <summary>False in the passes that only gather facts.</summary>
    public bool Reports => _findings is not null && _script.IsWellFormed;

    public bool IsStatic => Declared?.Declaration.Syntax is FunctionSyntax { Modifiers: var first } ? first.HasFlag(Modifiers.Static)
        : Declared?.Declaration.Syntax is VariableSyntax { Modifiers: var second } && second.HasFlag(Modifiers.Static);

    public bool IsConstructor => Owner is ScriptClass && Declared?.Declaration is { Name: "constructor", Syntax: FunctionSyntax };

    /// <summary>Whether the code is in a constructor's own block, and so runs unless an earlier statement has left.</summary>
    public bool IsAtTopOfConstructor => IsConstructor && Scope.Outer is null;

    public StaticType Self => Owner is ScriptClass ? new StaticType(IsStatic ? Kinds.Class : Kinds.Instance, Owner, IsExact: false) : StaticType.Of(Value.Of(Owner));

    private SourceText Source => _script.Syntax.Source;

    public static void CheckScript(ProgramModel model, Findings? findings, LoadedScript script)
    {
        foreach (DeclaredCode declared in script.Code)
            new BodyChecker(model, findings, script, declared, null).CheckDeclared(declared);
        new BodyChecker(model, findings, script, null, null).CheckBody(new ParameterList([], IsVariadic: false), script.Syntax.Startup);
    }

    /// <param name="closure">The closure.</param>
    /// <param name="runner">The node of the call graph that runs it: this code, the variable that holds it, or any call of a value.</param>
    public StaticType CheckClosure(ClosureSyntax closure, object runner)
    {
        var inner = new BodyChecker(Model, _findings, _script, Declared, this);
        _findings?.Calls.Add(IsGuarded ? Routine : runner, inner.Routine, IsGuarded);
        inner.CheckBody(closure.Parameters, closure.Body);
        Model.HasObjectReferences |= closure.Parameters.Items.Exists(parameter => parameter.IsByReference);
        return new StaticType(Kinds.Closure, closure.Parameters);
    }

    public T InScope<T>(Func<T> check)
    {
        Scope = new LocalScope(Scope);
        T result = check();
        ReportUnused();
        Scope = Scope.Outer!;
        return result;
    }

    public VariableSymbol Declare(Identifier name, DeclaredType type, VariableRole role, VariableTraits traits = VariableTraits.None)
    {
        VariableSymbol variable = Model.VariableOf(name)
            ?? Model.AddVariable(name, new VariableSymbol(name.Text, type, role) { Traits = traits, Origin = new Origin(Source, name.Span, name.Span.Start) });
        Scope.Add(variable);
        ProbeAt(name.Span)?.Answer(name.Span, variable);
        return variable;
    }

    public Probe? ProbeAt(TextSpan span) => _findings is null ? null : Model.ProbeAt(Source, span);

    /// <summary>Whether there is still time to search all the globals for a suggestion.</summary>
    public bool TakeSearch() => _findings?.TakeSearch() == true;

    public void NoteRun(object callee) => _findings?.Calls.Add(Routine, callee, IsGuarded);

    /// <summary>Notes that the function may run code that its caller gave it.</summary>
    public void NoteUseOfGiven()
    {
        if (IsGuarded && Declared is { } declared)
            Facts.NoteCatcher(declared.Declaration.Name);
    }

    /// <summary>Reports what would raise. The result is for the expression, so that one fault leads to no others.</summary>
    public StaticType Fault(TextSpan span, DiagnosticCode code, string message, bool isCertain = true)
    {
        if (Reports)
            _findings!.Add(new Diagnostic(Source, span, code, message, IsWarning: IsGuarded || !isCertain), Routine);
        return StaticType.Unknown;
    }

    public void Warn(TextSpan span, DiagnosticCode code, string message) => Fault(span, code, message, isCertain: false);

    private void CheckDeclared(DeclaredCode declared)
    {
        if (declared.Declaration.Syntax is FunctionSyntax function)
        {
            _findings?.Calls.Add(declared.Declaration.Name, Routine);
            Facts.NoteResult(declared.Declaration.Code!, CheckBody(function.Parameters, function.Body));
        }
        else
        {
            if (Owner is ScriptClass && !IsStatic)
                _findings?.Calls.Add(Owner, Routine);
            Writes.Initialize(declared.Variable!, ((VariableSyntax)declared.Declaration.Syntax).Initializer);
        }
    }

    private StaticType CheckBody(ParameterList parameters, BlockSyntax body)
    {
        if (parameters.IsVariadic)
            Scope.Add(new VariableSymbol("fncArgs", DeclaredType.Array, VariableRole.Parameter));
        foreach (ParameterSyntax parameter in parameters.Items)
            Declare(parameter.Name, parameter.Type, VariableRole.Parameter);
        StaticType result = new StatementChecker(this).CheckBody(body);

        // A host can read the top-level variables afterwards.
        if (Declared is not null || _outer is not null || Model.Request.HostNames is null)
            ReportUnused();
        return result;
    }

    private void ReportUnused()
    {
        foreach (VariableSymbol variable in Reports ? Scope.Own : [])
        {
            if (variable is { Role: VariableRole.Local, IsRead: false, Name: not ['_', ..] })
                Warn(variable.Origin!.Name, DiagnosticCode.UnusedVariable, $"the variable '{variable.Name}' is {(variable.IsAssigned ? "assigned but never read" : "never used")}");
        }
    }
}
