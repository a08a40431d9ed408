namespace Ferite.Cli.Interactive;

internal static class Keywords
{
    /// <summary>The reserved words, and those that are keywords only where a name would make no sense.</summary>
    public static IReadOnlySet<string> All { get; } = """
        abstract alias and arguments array atomic boolean break case class closure constructor continue default deliver destructor
        directive do else eval extends false final fix float for function global handle if iferr implements include instanceof
        integer isa modifies monitor namespace new not null number object or private protected protocol public raise recipient
        rename return self static string super switch true uses using void while __FILE__ __LINE__
        """.Split(' ', '\r', '\n').Where(word => word.Length > 0).ToHashSet();
}
