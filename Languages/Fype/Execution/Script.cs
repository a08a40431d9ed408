namespace Ferite.Languages.Fype.Execution;

/// <summary>The text of a script, and the names that its code refers to by number.</summary>
internal sealed class Script(SourceText source)
{
    public SourceText Source { get; } = source;

    public List<string> Names { get; } = [];
}
