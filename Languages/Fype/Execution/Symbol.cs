namespace Ferite.Languages.Fype.Execution;

/// <summary>
/// A name in a process. Routines see their caller's names, so no name can be resolved while compiling. Instead each
/// one points at its innermost meaning, which points at the one it hides: finding a name takes no search.
/// </summary>
internal sealed class Symbol(string name)
{
    public string Name { get; } = name;

    public Binding? Binding { get; set; }
}

/// <summary>What a name means in one scope: a routine, or else a variable.</summary>
internal sealed class Binding(int depth, Binding? hidden)
{
    /// <summary>How many scopes lie around the one that holds this.</summary>
    public int Depth { get; } = depth;

    public Binding? Hidden { get; } = hidden;

    public Value Value { get; set; }

    public Routine? Routine { get; set; }
}
