namespace Ferite.Compiler.Interpretation;

/// <summary>An interpreted variable that is not in a cell. If it moves to one, this follows it.</summary>
internal sealed class SlotReference(Activation activation, Variable variable) : Reference
{
    private Reference? Moved => activation.Slots[variable.Slot].Ref as Reference;

    public override Value Read(Frame frame) => activation.Read(variable);

    public override Value Write(Frame frame, Value value) => Moved?.Write(frame, value) ?? activation.WriteDirect(variable, value);

    public override ArrayValue Writable(Frame frame) =>
        Moved?.Writable(frame) ?? (Read(frame).Ref is ArrayValue { IsExclusive: true } array ? array : base.Writable(frame));
}
