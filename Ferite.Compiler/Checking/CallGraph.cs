namespace Ferite.Compiler.Checking;

/// <summary>
/// Who runs whom, to tell which code only ever runs inside <c>iferr</c>. A node is a function's code, a closure,
/// a variable that holds one, a class (for its fields' initialisers), or a name that stands for every function so called.
/// </summary>
internal sealed class CallGraph
{
    /// <summary>The node that every call of an unknown value reaches.</summary>
    public const string AnyClosure = "invoke";

    private readonly Dictionary<object, List<(object Callee, bool IsGuarded)>> _calls = [];

    public void Add(object caller, object callee, bool isGuarded = false)
    {
        if (!_calls.TryGetValue(caller, out List<(object, bool)>? calls))
            _calls[caller] = calls = [];
        calls.Add((callee, isGuarded));
    }

    /// <summary>The nodes that some guarded call leads to, and no unguarded one.</summary>
    public HashSet<object> FindGuarded()
    {
        HashSet<object> guarded = Reach(_calls.Values.SelectMany(calls => calls).Where(call => call.IsGuarded).Select(call => call.Callee));
        HashSet<object> called = [.. _calls.Values.SelectMany(calls => calls).Select(call => call.Callee)];
        guarded.ExceptWith(Reach(_calls.Keys.Where(caller => !guarded.Contains(caller) && (caller is not (string or VariableSymbol) || called.Contains(caller)))));
        return guarded;
    }

    /// <summary>The nodes that any chain of calls leads to from these.</summary>
    public HashSet<object> FindReached(IEnumerable<object> starts) => Reach(starts, followsGuarded: true);

    private HashSet<object> Reach(IEnumerable<object> starts, bool followsGuarded = false)
    {
        HashSet<object> reached = [.. starts];
        var pending = new Stack<object>(reached);
        while (pending.TryPop(out object? caller))
        {
            foreach ((object callee, bool isGuarded) in _calls.GetValueOrDefault(caller) ?? [])
            {
                if ((followsGuarded || !isGuarded) && reached.Add(callee))
                    pending.Push(callee);
            }
        }

        return reached;
    }
}
