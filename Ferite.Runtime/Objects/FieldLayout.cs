namespace Ferite.Runtime.Objects;

/// <summary>The fields of a class's instances, inherited ones included. A field added later goes at the end.</summary>
internal sealed class FieldLayout(FieldLayout.Entry[] entries, Value[] initialValues, bool hasInitializers)
{
    public static FieldLayout Empty { get; } = new([], [], hasInitializers: false);

    public Entry[] Entries { get; } = entries;

    /// <summary>By slot.</summary>
    public Value[] InitialValues { get; } = initialValues;

    public bool HasInitializers { get; } = hasInitializers;

    public FieldLayout With(Field field, ScriptFunction? initializer)
    {
        var entries = new Entry[Entries.Length + 1];
        Array.Copy(Entries, entries, Entries.Length);
        entries[^1] = new Entry(field, InitialValues.Length, initializer);
        var values = new Value[InitialValues.Length + (field.AwaitsAssignment ? 2 : 1)];
        Array.Copy(InitialValues, values, InitialValues.Length);
        values[InitialValues.Length] = field.Initial;
        return new FieldLayout(entries, values, HasInitializers || initializer is not null);
    }

    public int SlotOf(Field field)
    {
        for (int i = Entries.Length - 1; i >= 0; i--)
        {
            if (Entries[i].Field == field)
                return Entries[i].Slot;
        }

        throw new ArgumentException("The field is not in this layout.", nameof(field));
    }

    internal sealed record Entry(Field Field, int Slot, ScriptFunction? Initializer);
}
