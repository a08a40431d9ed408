namespace Ferite.Compiler.Checking;

/// <summary>What one pass over the code has found.</summary>
internal sealed class Findings
{
    private readonly List<(Diagnostic Diagnostic, object Routine)> _found = [];
    private readonly List<object> _entries = [];

    public CallGraph Calls { get; } = new();

    /// <summary>Notes code that counts as used even if nothing is seen to call it.</summary>
    public void AddEntry(object routine) => _entries.Add(routine);

    public void Add(Diagnostic diagnostic, object routine) => _found.Add((diagnostic, routine));

    /// <summary>
    /// The diagnostics, with two kinds made warnings: faults that a caller's <c>iferr</c> always catches, and unknown
    /// names in the parts of an imported script that the program does not use, which another importer may supply.
    /// </summary>
    public IEnumerable<Diagnostic> Conclude(SourceText main)
    {
        HashSet<object> guarded = Calls.FindGuarded();
        HashSet<object> used = Calls.FindReached(_entries);
        bool IsExcused(Diagnostic fault, object routine) => guarded.Contains(routine) || (fault.Code == DiagnosticCode.UnknownName && fault.Source != main && !used.Contains(routine));
        return _found.Select(each => IsExcused(each.Diagnostic, each.Routine) ? each.Diagnostic with { IsWarning = true } : each.Diagnostic);
    }
}
