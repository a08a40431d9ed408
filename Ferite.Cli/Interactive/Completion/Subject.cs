namespace Ferite.Cli.Interactive.Completion;

/// <summary>What stands before a dot.</summary>
internal abstract class Subject
{
    public abstract IEnumerable<Candidate> Members();

    /// <summary>Null where only running code would tell.</summary>
    public abstract Subject? Member(string name);

    public virtual string Describe() => "";
}
