namespace Ferite.Runtime.Values;

/// <summary>
/// An element, named by where its array is kept and by a position or key. The array is found anew for each access,
/// because a write may have to replace it with a copy.
/// </summary>
internal sealed class ElementReference(Reference place, Value subscript, bool mustExist) : Reference
{
    public override object? Gate { get; } = place.Gate;

    // A recursion that passes an element of its argument by reference makes a chain as long as it is deep.
    private Reference Place => place is not ElementReference || StackGuard.HasRoom ? place : throw Errors.TooDeep();

    public override Value Read(Frame frame)
    {
        Value owner = Place.Read(frame);
        RequireKey(owner);
        return Indexing.Get(frame, owner, subscript);
    }

    public override Value Write(Frame frame, Value value)
    {
        ArrayValue array = Place.Writable(frame);
        RequireKey(array);

        // Set retains the value again.
        (value.Ref as ArrayValue)?.Release();
        return Indexing.Set(frame, array, subscript, value);
    }

    // The outer array comes first: copying it is what marks the arrays inside it as shared.
    public override ArrayValue Writable(Frame frame) => Indexing.WritableElement(Place.Writable(frame), subscript);

    private void RequireKey(Value owner)
    {
        if (mustExist && owner.Ref is ArrayValue array && array.IndexOf(subscript.AsString) < 0)
            throw Errors.NoSuchKey(subscript.AsString);
    }
}
