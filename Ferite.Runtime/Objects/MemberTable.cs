namespace Ferite.Runtime.Objects;

/// <summary>Variables and functions by name: a program's own, laid over those of C# classes that all programs share.</summary>
internal sealed class MemberTable
{
    // A null variable or an empty list of overloads hides the native member of that name.
    private Dictionary<string, Member?>? _variables;
    private Dictionary<string, Function[]>? _functions;
    private MemberTable[] _natives = [];

    public IEnumerable<string> VariableNames =>
        _natives.SelectMany(native => native.VariableNames).Concat(NamesIn(_variables)).Distinct().Where(name => FindVariable(name) is not null);

    public IEnumerable<string> FunctionNames =>
        _natives.SelectMany(native => native.FunctionNames).Concat(NamesIn(_functions)).Distinct().Where(name => FindFunctions(name).Length > 0);

    /// <summary>The overloads with one more, which replaces any that has its signature.</summary>
    public static Function[] WithOverload(Function[] overloads, Function added)
    {
        int replaced = IndexOfSignature(overloads, added);
        var result = new Function[overloads.Length + (replaced < 0 ? 1 : 0)];
        overloads.CopyTo(result, 0);
        result[replaced < 0 ? overloads.Length : replaced] = added;
        return result;
    }

    public void AddNative(MemberTable native) => _natives = [.. _natives, native];

    public Member? FindVariable(string name)
    {
        lock (this)
        {
            if (_variables is not null && _variables.TryGetValue(name, out Member? member))
                return member;
        }

        foreach (MemberTable native in _natives)
        {
            if (native.FindVariable(name) is { } inherited)
                return inherited;
        }

        return null;
    }

    public Function[] FindFunctions(string name)
    {
        lock (this)
        {
            if (_functions is not null && _functions.TryGetValue(name, out Function[]? own))
                return own;
        }

        Function[] found = [];
        foreach (MemberTable native in _natives)
            found = found.Length == 0 ? native.FindFunctions(name) : [.. found, .. native.FindFunctions(name)];
        return found;
    }

    public void SetVariable(string name, Member? member)
    {
        lock (this)
            (_variables ??= [])[name] = member;
    }

    public void AddFunction(string name, Function function) => SetFunctions(name, WithOverload(FindFunctions(name), function));

    /// <summary>The overload that adding <paramref name="function"/> would replace.</summary>
    public Function? Replaced(string name, Function function)
    {
        Function[] overloads = FindFunctions(name);
        return IndexOfSignature(overloads, function) is >= 0 and int index ? overloads[index] : null;
    }

    public bool Rename(string from, string to, bool keepOld)
    {
        if (FindFunctions(from) is { Length: > 0 } overloads)
        {
            if (!keepOld)
                SetFunctions(from, []);
            foreach (Function function in overloads)
            {
                if (keepOld && function is ScriptFunction script)
                    script.IsAliased = true;
                AddFunction(to, function);
            }

            return true;
        }

        if (FindVariable(from) is not { } variable)
            return false;
        if (!keepOld)
            SetVariable(from, null);
        SetVariable(to, variable);
        return true;
    }

    private static int IndexOfSignature(Function[] overloads, Function function)
    {
        for (int i = 0; i < overloads.Length; i++)
        {
            if (overloads[i].Signature.Matches(function.Signature))
                return i;
        }

        return -1;
    }

    private string[] NamesIn<T>(Dictionary<string, T>? members)
    {
        lock (this)
            return members is null ? [] : [.. members.Keys];
    }

    private void SetFunctions(string name, Function[] overloads)
    {
        lock (this)
            (_functions ??= [])[name] = overloads;
    }
}
