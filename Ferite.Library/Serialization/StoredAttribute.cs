using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Serialization;

/// <summary>An attribute that holds part of an object's state: a field, or a writable variable of a library class.</summary>
internal sealed record StoredAttribute(string Name, Member Member)
{
    /// <summary>Those of the class itself come first, then each ancestor's. A name can occur at several levels.</summary>
    public static StoredAttribute[] Of(ScriptClass scriptClass) =>
    [
        .. MemberSearch.Lineage(scriptClass)
            .Select(level => level.TableFor(isStatic: false))
            .SelectMany(table => table.VariableNames.Select(name => new StoredAttribute(name, table.FindVariable(name)!)))
            .Where(attribute => attribute.Member is Field or NativeProperty { IsAlias: false, Setter: not null })
            .DistinctBy(attribute => attribute.Member),
    ];

    public Value Read(Frame frame, Instance instance) => Member.Get(frame, instance.Class, Value.Of(instance));

    /// <summary>Checks the declared type. A final field is restored like any other.</summary>
    public void Restore(Frame frame, Instance instance, Value value)
    {
        if (Member is not Field field)
        {
            Member.Locate(instance.Class, Value.Of(instance), Name).Set(frame, value);
            return;
        }

        value = TypeRules.Assign(field.Type, Value.Void, value, $"{instance.Class.FullName}.{Name}");
        int slot = instance.Class.SlotOf(field);
        instance.FieldAt(frame, slot) = value.Retained();
        if (field.AwaitsAssignment && !Comparison.AreEqual(value, field.Initial))
            instance.FieldAt(frame, slot + 1) = 1L;
    }
}
