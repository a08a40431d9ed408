namespace Ferite.Runtime.Objects;

/// <summary>
/// A variable of each instance. It belongs to the declaration, not to a program. A final one with no initialiser
/// takes a second slot, which records whether it has been assigned.
/// </summary>
internal sealed class Field(string name, DeclaredType type, VariableTraits traits, Value initial) : Member
{
    public string Name { get; } = name;

    public DeclaredType Type { get; } = type;

    public VariableTraits Traits { get; } = traits;

    public Value Initial { get; } = initial;

    public bool AwaitsAssignment => (Traits & (VariableTraits.Final | VariableTraits.Sealed)) == VariableTraits.Final;

    public override Reference Locate(Container owner, Value receiver, string name)
    {
        var instance = (Instance)receiver.Ref!;
        return new FieldReference(instance, this, instance.Class.SlotOf(this));
    }
}
