using Ferite.Compiler.Syntax;

namespace Ferite.Compiler.Checking;

/// <summary>A function, or the initialiser of a variable, and where it is declared.</summary>
internal sealed record DeclaredCode(Declaration Declaration, Container Owner, VariableSymbol? Variable = null);

internal sealed record LoadedScript(ScriptSyntax Syntax, bool IsWellFormed)
{
    public List<DeclaredCode> Code { get; } = [];
}

/// <summary>
/// A script and all that it uses, declared in a program of their own in which nothing runs. Classes, namespaces and
/// modules are the runtime's own, so a name is found here just as it would be in a run.
/// </summary>
internal sealed class ProgramModel(CheckRequest request, Frame frame)
{
    private readonly Dictionary<object, VariableSymbol> _variables = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<object, Origin> _origins = [];
    private readonly HashSet<Container> _partial = [];
    private readonly Dictionary<Container, List<ScriptClass>> _subclasses = [];

    public CheckRequest Request { get; } = request;

    public Frame Frame { get; } = frame;

    public ScriptProgram Program => Frame.Program;

    public Facts Facts { get; } = new();

    public List<LoadedScript> Scripts { get; } = [];

    /// <summary>What the parser, the analysis and the declarations were found to have wrong.</summary>
    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>Faults of declarations that do not count if unseen code could have declared the name by then.</summary>
    public List<(Diagnostic Diagnostic, string Name)> Provisional { get; } = [];

    /// <summary>Whether a script's function could replace the object in a variable that is passed to it.</summary>
    public bool HasObjectReferences { get; set; }

    public bool IsHostName(string name) => Request.HostNames?.Contains(name) == true;

    public Probe? ProbeAt(SourceText source, TextSpan span) => Request.Probe is { } probe && probe.IsAt(source, span) ? probe : null;

    /// <summary>The symbol of a cell, a field, or the identifier that declares a local.</summary>
    public VariableSymbol? VariableOf(object storage) => _variables.GetValueOrDefault(storage);

    public VariableSymbol AddVariable(object storage, VariableSymbol variable) => _variables[storage] = variable;

    /// <summary>Where a class, a namespace or a function's code is declared; null for those of modules.</summary>
    public Origin? OriginOf(object declared) => _origins.GetValueOrDefault(declared);

    public void AddOrigin(object declared, Origin origin) => _origins.TryAdd(declared, origin);

    /// <summary>Whether a class or namespace may have members that the checker has not seen.</summary>
    public bool IsPartial(Container container) => MemberSearch.Lineage(container).Any(_partial.Contains);

    public void MarkPartial(Container container) => _partial.Add(container);

    public void AddClass(ScriptClass type)
    {
        if (!_subclasses.TryAdd(type.Parent!, [type]))
            _subclasses[type.Parent!].Add(type);
    }

    /// <summary>The classes of scripts that descend from a class.</summary>
    public List<ScriptClass> DescendantsOf(Container ancestor)
    {
        List<ScriptClass> found = [.. _subclasses.GetValueOrDefault(ancestor) ?? []];
        for (int i = 0; i < found.Count; i++)
            found.AddRange(_subclasses.GetValueOrDefault(found[i]) ?? []);
        return found;
    }
}
