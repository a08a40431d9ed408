namespace Ferite.Compiler.Checking;

/// <summary>The variables of one block. A closure's outermost block lies inside the block it is written in.</summary>
internal sealed class LocalScope(LocalScope? outer)
{
    private readonly Dictionary<string, VariableSymbol> _variables = [];

    public LocalScope? Outer { get; } = outer;

    public IEnumerable<VariableSymbol> Own => _variables.Values;

    /// <summary>The innermost come first.</summary>
    public IEnumerable<VariableSymbol> Visible => Chain().SelectMany(scope => scope.Own);

    /// <summary>The final variables that the statements of this block have certainly assigned so far.</summary>
    public HashSet<VariableSymbol> Assigned => field ??= [];

    public void Add(VariableSymbol variable) => _variables[variable.Name] = variable;

    public VariableSymbol? Find(string name)
    {
        for (LocalScope? scope = this; scope is not null; scope = scope.Outer)
        {
            if (scope._variables.TryGetValue(name, out VariableSymbol? variable))
                return variable;
        }

        return null;
    }

    public bool HasAssigned(VariableSymbol variable) => Chain().Any(scope => scope.Assigned.Contains(variable));

    private IEnumerable<LocalScope> Chain()
    {
        for (LocalScope? scope = this; scope is not null; scope = scope.Outer)
            yield return scope;
    }
}
