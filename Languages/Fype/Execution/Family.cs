using Ferite.Languages.Execution;

namespace Ferite.Languages.Fype.Execution;

/// <summary>
/// One call from the host: a process and all that it forks.
/// <para>
/// The CLR cannot fork. But Fype has no input, so a run is decided by the results of its forks alone. A child is a new
/// process that runs the program from the start, printing nothing, with the results that its parent got. When it comes
/// to the fork that made it, it has its parent's state; it gets 0 and goes on aloud. Children run after the first
/// process has ended, oldest first.
/// </para>
/// </summary>
internal sealed class Family
{
    public const int ForkFailed = -1;

    private const int MaxChildren = 10_000;
    private const int FirstPid = 1;

    // A child's history is the start of its parent's, which only ever grows.
    private readonly List<(List<int> ParentResults, int Count)> _children = [];

    private Family(ScriptRun run, HostVariables variables) => (Run, Variables) = (run, variables);

    public ScriptRun Run { get; }

    public HostVariables Variables { get; }

    /// <summary>Gives the exit status as a <see cref="long"/> if the first process exits, otherwise what <paramref name="start"/> gave.</summary>
    public static object? Execute(FypeContext context, Scope scope, Func<Process, object?> start)
    {
        using ScriptRun run = context.StartRun();
        var family = new Family(run, new HostVariables(context, scope));
        var first = new Process(family, []);
        try
        {
            object? result = RunToEnd(first, start, out ScriptException? failure);
            family.RunChildren(start);
            return failure is null ? result : throw failure;
        }
        finally
        {
            first.CloseAllScopes();
            family.Variables.Write(first.Symbols);
        }
    }

    /// <summary>Gives the child's pid. Once a fork has failed all later ones do, so failures need no replay.</summary>
    public int AddChild(List<int> parentResults)
    {
        if (_children.Count == MaxChildren)
            return ForkFailed;
        _children.Add((parentResults, parentResults.Count));
        return FirstPid + _children.Count;
    }

    private static object? RunToEnd(Process process, Func<Process, object?> start, out ScriptException? failure)
    {
        failure = null;
        try
        {
            return start(process);
        }
        catch (ExitException exit)
        {
            return (long)exit.Status;
        }
        catch (ScriptException error)
        {
            failure = error;
            return null;
        }
    }

    private void RunChildren(Func<Process, object?> start)
    {
        for (int next = 0; next < _children.Count; next++)
        {
            (List<int> parentResults, int count) = _children[next];
            RunToEnd(new Process(this, [.. parentResults.Take(count), 0]), start, out ScriptException? failure);
            if (failure is not null)
                Run.Output.WriteError(failure.Report, endLine: true);
        }
    }
}
