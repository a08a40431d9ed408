namespace Ferite.Cli.Interactive.Completion;

internal sealed class ClrNamespaceSubject(Subjects subjects, ClrTypeNames types, string fullName) : Subject
{
    public override IEnumerable<Candidate> Members() => types.Under(fullName).Select(name => new Candidate(name, () => ""));

    public override Subject? Member(string name) => subjects.Named($"{fullName}.{name}");
}
