using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Threads;

/// <summary>A handler that a script gave by name.</summary>
internal sealed class NamedFunction(Value receiver, string name, Function[] overloads)
{
    /// <summary>Finds a method of an object or, if that is null, a function whose name may have namespaces.</summary>
    public static NamedFunction? Find(Frame frame, string name, ScriptObject? target)
    {
        if (target is not null)
            return In(Value.Of(target), target.Class, isStatic: false, name);
        string[] path = name.Split('.');
        Value found = frame.Program.Globals.Find(frame, path[0]);
        if (path.Length == 1)
            return found.Ref is FunctionGroup group ? new NamedFunction(found, "invoke", group.Functions) : null;
        foreach (string part in path[1..^1])
            found = (found.Ref as Container)?.Find(frame, part) ?? Value.Missing;
        return found.Ref is Container holder ? In(found, holder, isStatic: true, path[^1]) : null;
    }

    /// <summary>Calls it with as many of the arguments as it takes.</summary>
    public void Call(Frame frame, params ReadOnlySpan<Value> arguments)
    {
        while (!arguments.IsEmpty && MemberSearch.Closest(frame, overloads, arguments) is null)
            arguments = arguments[..^1];
        Dispatch.Call(frame, receiver, name, arguments);
    }

    private static NamedFunction? In(Value receiver, Container holder, bool isStatic, string name)
    {
        Function[] overloads = [.. MemberSearch.Lineage(holder).SelectMany(level => level.TableFor(isStatic).FindFunctions(name))];
        return overloads.Length > 0 ? new NamedFunction(receiver, name, overloads) : null;
    }
}
