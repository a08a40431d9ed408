namespace Ferite.Runtime.Objects;

internal sealed class FieldReference(Instance instance, Field declaration, int slot) : Reference
{
    public override object? Gate => (declaration.Traits & VariableTraits.Atomic) != 0 ? instance : null;

    public override Value Read(Frame frame) => instance.FieldAt(frame, slot);

    public override Value Write(Frame frame, Value value)
    {
        RequireUnsealed(frame);
        value = TypeRules.Assign(declaration.Type, Read(frame), value, declaration.Name);
        if (declaration.AwaitsAssignment)
            instance.FieldAt(frame, slot + 1) = 1L;
        return instance.FieldAt(frame, slot) = value;
    }

    public override ArrayValue Writable(Frame frame)
    {
        RequireUnsealed(frame);
        ref Value field = ref instance.FieldAt(frame, slot);
        if (field.Ref is not ArrayValue array)
            throw Errors.NotAnArray(field);
        if (!array.IsExclusive)
            field = array = array.Copy();
        return array;
    }

    private void RequireUnsealed(Frame frame)
    {
        if ((declaration.Traits & VariableTraits.Sealed) != 0 || (declaration.AwaitsAssignment && instance.FieldAt(frame, slot + 1).Bits != 0))
            throw Errors.Final(declaration.Name);
    }
}
