namespace Ferite.Compiler.Checking;

/// <summary>What one pass over the code has found.</summary>
internal sealed class Findings
{
    // Looking for a near miss goes through every name, which must not be done for each line of a huge script.
    private const int MaxSearches = 200;

    private readonly List<(Diagnostic Diagnostic, object Routine)> _found = [];
    private readonly List<object> _entries = [];
    private int _searches;

    public CallGraph Calls { get; } = new();

    public bool TakeSearch() => _searches++ < MaxSearches;

    /// <summary>Notes code that counts as used even if nothing is seen to call it.</summary>
    public void AddEntry(object routine) => _entries.Add(routine);

    public void Add(Diagnostic diagnostic, object routine) => _found.Add((diagnostic, routine));

    /// <summary>
    /// The diagnostics, with two kinds made warnings: faults that a caller's <c>iferr</c> always catches, and unknown
    /// classes and namespaces in the unused parts of an imported script, which its other importers may bring in.
    /// </summary>
    public IEnumerable<Diagnostic> Conclude(SourceText main)
    {
        HashSet<object> guarded = Calls.FindGuarded();
        HashSet<object> used = Calls.FindReached(_entries);
        bool IsExcused(Diagnostic fault, object routine) => guarded.Contains(routine) || (IsUnknownContainer(fault) && fault.Source != main && !used.Contains(routine));
        return _found.Select(each => IsExcused(each.Diagnostic, each.Routine) ? each.Diagnostic with { IsWarning = true } : each.Diagnostic);
    }

    private static bool IsUnknownContainer(Diagnostic fault) => fault.Code == DiagnosticCode.UnknownName && char.IsUpper(fault.Source.Text[fault.Span.Start]);
}
