using Ferite.Runtime;

namespace Ferite.Cli.Interactive.Completion;

/// <summary>An object, class, namespace or function of ferite or of another language.</summary>
internal sealed class DynamicSubject(Subjects subjects, object value, string libraryName) : Subject
{
    // Reading a member that ferite lists runs nothing. In another language it may be a property.
    private bool IsFerite => value.GetType().Assembly == typeof(FeriteArray).Assembly;

    public override IEnumerable<Candidate> Members() => Names().Select(name => new Candidate(name, () => Member(name)?.Describe() ?? ""));

    public override Subject? Member(string name) => IsFerite && Names().Contains(name) ? subjects.Of(subjects.Scope.Member(value, name), $"{libraryName}.{name}") : null;

    public override string Describe() => !IsFerite ? "" : subjects.Library.Describe(libraryName)
        ?? string.Join('\n', [.. subjects.Scope.Operations.GetCallSignatures(value), subjects.Scope.Operations.GetDocumentation(value)]).Trim();

    private IEnumerable<string> Names()
    {
        try
        {
            return subjects.Scope.Operations.GetMemberNames(value).Where(name => name is not ("constructor" or "destructor" or ['_', '_', ..]));
        }
        catch (Exception) when (!IsFerite)
        {
            // Another language's object may fail in any way, and that must not end the session.
            return [];
        }
    }
}
