namespace Ferite.Runtime.Interop;

/// <summary>What <c>[]</c> names on something that is not an array.</summary>
internal sealed class ForeignElementReference(Value owner, Value subscript) : Reference
{
    public override Value Read(Frame frame) => Indexing.Get(frame, owner, subscript);

    public override Value Write(Frame frame, Value value) => throw Errors.NotAnArray(owner);
}
