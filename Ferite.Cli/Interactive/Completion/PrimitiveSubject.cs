using Ferite.Runtime;

namespace Ferite.Cli.Interactive.Completion;

/// <summary>A string, number or array, whose methods are the functions of a namespace. An array's keys are members too.</summary>
internal sealed class PrimitiveSubject(Subjects subjects, string namespaceName, FeriteArray? array = null) : Subject
{
    public override IEnumerable<Candidate> Members()
    {
        IEnumerable<Candidate> keys = array?.Keys.Select(key => new Candidate(key, () => Member(key)?.Describe() ?? "")) ?? [];
        IEnumerable<Candidate> functions = subjects.Named(namespaceName)?.Members() ?? [];
        return keys.Concat(functions.Where(function => !subjects.Library.IsVariable($"{namespaceName}.{function.Name}")));
    }

    public override Subject? Member(string name) => subjects.Of(array?[name]);

    public override string Describe() => namespaceName.ToLowerInvariant();
}
