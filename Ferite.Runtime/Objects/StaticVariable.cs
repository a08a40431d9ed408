namespace Ferite.Runtime.Objects;

/// <summary>A variable of a class or namespace, or a class or namespace inside a namespace.</summary>
internal sealed class StaticVariable(int slot) : Member
{
    public int Slot { get; } = slot;

    public override Reference Locate(Container owner, Value receiver, string name) => owner.CellAt(Slot);
}
