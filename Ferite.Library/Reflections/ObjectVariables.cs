using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Reflections;

/// <summary>An object's variables by name, whatever their access and without <c>attribute_missing</c>.</summary>
internal static class ObjectVariables
{
    public static Reference? Locate(ScriptObject target, string name) => Find(target, name)?.Locate(target.Class, Value.Of(target), name);

    public static ArrayValue Public(Frame frame, ScriptObject target)
    {
        var values = new ArrayValue();
        foreach (string name in MemberSearch.Lineage(target.Class).Reverse().SelectMany(level => level.TableFor(isStatic: false).VariableNames).Distinct().ToArray())
        {
            if (Find(target, name) is { Access: Access.Public } member and not NativeProperty { IsAlias: true })
                values.Add(name, member.Get(frame, target.Class, Value.Of(target)));
        }

        return values;
    }

    /// <summary>Takes back whatever <see cref="Public"/> gave, so it passes over what is computed, or final and unchanged.</summary>
    public static void Assign(Frame frame, ScriptObject target, ArrayValue values)
    {
        using ArrayLoan loan = values.Lend();
        for (int i = 0; i < values.Count; i++)
        {
            frame.Poll();
            if (values.KeyAt(i) is not { } name || Find(target, name) is not { } member || member is NativeProperty { Setter: null })
                continue;
            Reference place = member.Locate(target.Class, Value.Of(target), name);
            bool isFinal = member is Field field && (field.Traits & (VariableTraits.Final | VariableTraits.Sealed)) != 0;
            if (!isFinal || !Comparison.AreEqual(place.Get(frame), values[i]))
                place.Set(frame, values[i]);
        }
    }

    private static Member? Find(ScriptObject target, string name) => Lookup.Search(target.Class, isStatic: false).Variable(name, out _) switch
    {
        AddedVariable added when !added.IsOn(target) => null,
        Field when target is not Instance => null,
        var member => member,
    };
}
