namespace Ferite.Languages.Fype.Execution;

/// <summary>The host's scope as the outermost scope of a run. Each name is read once, so that every fork starts alike.</summary>
internal sealed class HostVariables(FypeContext context, Scope scope)
{
    private readonly Dictionary<string, Binding?> _atStart = [];

    public Binding? Read(string name)
    {
        if (!_atStart.TryGetValue(name, out Binding? start))
            _atStart[name] = start = context.ScopeTryGetVariable(scope, name, out object? value) ? BindingOf(value) : null;
        return start is null ? null : new Binding(0, null) { Value = start.Value, Routine = start.Routine };
    }

    /// <summary>Writes only what changed, so that the host's other values keep their types.</summary>
    public void Write(IEnumerable<Symbol> symbols)
    {
        foreach (Symbol symbol in symbols.Where(symbol => !AreAlike(symbol.Binding, _atStart[symbol.Name])))
        {
            if (symbol.Binding is { } binding)
                context.ScopeSetVariable(scope, symbol.Name, binding.Routine is { } routine ? new HostRoutine(context, scope, routine) : binding.Value.ToObject());
            else
                context.ScopeRemoveVariable(scope, symbol.Name);
        }
    }

    private static Binding? BindingOf(object? value) =>
        value is HostRoutine hosted ? new Binding(0, null) { Routine = hosted.Routine }
        : Value.FromObject(value) is { } known ? new Binding(0, null) { Value = known }
        : null;

    private static bool AreAlike(Binding? first, Binding? second) => first?.Routine == second?.Routine && Equals(first?.Value.ToObject(), second?.Value.ToObject());
}
