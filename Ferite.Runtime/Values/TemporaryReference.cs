namespace Ferite.Runtime.Values;

/// <summary>Stands in for a variable where an expression that names none is written to or passed by reference.</summary>
internal sealed class TemporaryReference(Value initial) : Reference
{
    private Value _value = initial;
    private bool _owned;

    public override Value Read(Frame frame) => _value;

    public override Value Write(Frame frame, Value value)
    {
        _value = TypeRules.Assign(DeclaredType.Void, _value, value, name: null);
        _owned = true;
        return _value;
    }

    public override ArrayValue Writable(Frame frame) => _owned && _value.Ref is ArrayValue { IsExclusive: true } array ? array : base.Writable(frame);
}
