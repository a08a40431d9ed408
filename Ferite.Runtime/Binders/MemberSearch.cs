namespace Ferite.Runtime.Binders;

/// <summary>Finds members through inheritance, with access control.</summary>
/// <param name="holder">The class or namespace of the receiver.</param>
/// <param name="isStatic">Whether the receiver is the holder itself, rather than an instance.</param>
/// <param name="viewer">The class or namespace whose code is asking.</param>
/// <param name="start">Where the search starts: the holder, or an ancestor for <c>super</c>.</param>
internal sealed class MemberSearch(Container holder, bool isStatic, Container? viewer, Container? start)
{
    public bool IgnoresAccess { get; init; }

    /// <summary>Set when a search found a member but the viewer may not use it.</summary>
    public Access? Denied { get; private set; }

    /// <summary>Overloads that have the name and did not fit the arguments.</summary>
    public List<Function> Rejected { get; } = [];

    public static bool HasFunction(Container holder, bool isStatic, string name) =>
        Lineage(holder).Any(level => level.TableFor(isStatic).FindFunctions(name).Length > 0);

    public static IEnumerable<string> Names(Container holder, bool isStatic) =>
        Lineage(holder).Select(level => level.TableFor(isStatic)).SelectMany(table => table.VariableNames.Concat(table.FunctionNames)).Distinct();

    public static IEnumerable<Container> Lineage(Container holder)
    {
        for (Container? level = holder; level is not null; level = (level as ScriptClass)?.Parent)
            yield return level;
    }

    /// <summary>The closest of some overloads, or null.</summary>
    public static Function? Closest(Frame frame, Function[] overloads, ReadOnlySpan<Value> arguments)
    {
        Function? best = null;
        int bestDistance = int.MaxValue;
        foreach (Function overload in overloads)
        {
            int distance = overload.Signature.Distance(frame, arguments);
            if (distance >= 0 && distance < bestDistance)
                (best, bestDistance) = (overload, distance);
        }

        return best;
    }

    /// <summary>Gives the member, and how many levels above the holder it is declared.</summary>
    public Member? Variable(string name, out int depth)
    {
        depth = StartDepth();
        for (Container? level = start; level is not null; level = (level as ScriptClass)?.Parent, depth++)
        {
            if (level.TableFor(isStatic).FindVariable(name) is { } member && Allows(member.Access, level))
                return member;
        }

        return null;
    }

    /// <summary>The nearest class with an overload that fits decides, and its closest overload wins.</summary>
    public Function? Function(Frame frame, string name, ReadOnlySpan<Value> arguments, out int depth)
    {
        depth = StartDepth();
        for (Container? level = start; level is not null; level = (level as ScriptClass)?.Parent, depth++)
        {
            Function[] overloads = level.TableFor(isStatic).FindFunctions(name);
            Function? best = Closest(frame, overloads, arguments);
            foreach (Function overload in overloads)
            {
                if (overload != best)
                    Rejected.Add(overload);
            }

            if (best is not null && Allows(best.Access, level))
                return best;
        }

        return null;
    }

    private int StartDepth()
    {
        int depth = 0;
        for (Container? level = holder; level is not null && level != start; level = (level as ScriptClass)?.Parent)
            depth++;
        return depth;
    }

    private bool Allows(Access access, Container declarer)
    {
        if (access == Access.Public || IgnoresAccess || declarer == viewer || declarer is not ScriptClass owner)
            return true;

        // A parent may use a protected member that a subclass has overridden.
        if (access == Access.Protected && viewer is ScriptClass asking && (asking.IsSubclassOf(owner) || owner.IsSubclassOf(asking)))
            return true;
        Denied ??= access;
        return false;
    }
}
