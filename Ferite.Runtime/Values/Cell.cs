using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Values;

/// <summary>A variable on the heap: a global, a static, or a local that is captured or passed by reference.</summary>
internal sealed class Cell(string name, DeclaredType type, Value value) : Reference
{
    /// <summary>Holds <see cref="Value.Missing"/> while a global of this name is undeclared.</summary>
    public Value Value = value;

    public string Name { get; } = name;

    public DeclaredType Type { get; set; } = type;

    public VariableTraits Traits { get; set; }

    /// <summary>The class, namespace or function that a global was declared as, so that one compare of its shape checks it.</summary>
    public SlotHolder Holder
    {
        get;
        set
        {
            (field as FunctionGroup)?.First.OwnsItsName = false;
            (value as FunctionGroup)?.First.OwnsItsName = value.Slots.Length == 1;
            field = value;
        }
    } = SlotHolder.None;

    /// <summary>Whether the host has set this global since it was last declared.</summary>
    public bool IsFromHost { get; set; }

    /// <summary>Whether compiled code may store over the value directly.</summary>
    public bool IsPlain { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => Traits == VariableTraits.None; }

    public override object? Gate => (Traits & VariableTraits.Atomic) != 0 ? this : null;

    private Reference? Target => (Traits & VariableTraits.Forwarded) != 0 ? Value.Ref as Reference : null;

    public static Cell Constant(string name, Value value) => new(name, DeclaredType.Void, value.Retained()) { Traits = VariableTraits.Sealed };

    public override Value Current => Target is { } target ? target.Current : Value;

    /// <summary>Makes every access to this variable go to another place.</summary>
    public void ForwardTo(Reference target)
    {
        Traits |= VariableTraits.Forwarded;
        Value = Value.Of(target);
    }

    public override Value Read(Frame frame) => Target is { } target ? target.Get(frame) : Value;

    public override Value Write(Frame frame, Value value)
    {
        if (Target is { } target)
            return target.Write(frame, value);
        if ((Traits & VariableTraits.Sealed) != 0)
            throw Errors.Final(Name);
        Value assigned = TypeRules.Assign(Type, Value, value, Name);
        Value = assigned.Ref == value.Ref ? assigned : assigned.Retained();
        if ((Traits & VariableTraits.Final) != 0)
            Traits |= VariableTraits.Sealed;
        return Value;
    }

    public override ArrayValue Writable(Frame frame)
    {
        if (Target is { } target)
            return target.Writable(frame);
        if (Value.Ref is not ArrayValue array)
            throw Errors.NotAnArray(Value);
        if ((Traits & VariableTraits.Sealed) != 0)
            throw Errors.Final(Name);
        if (!array.IsExclusive)
            Value = array = array.Copy();
        return array;
    }
}

[Flags]
internal enum VariableTraits : byte
{
    None = 0,
    Final = 1,

    /// <summary>Final, and already assigned.</summary>
    Sealed = 2,
    Atomic = 4,

    /// <summary>The cell holds the <see cref="Reference"/> at which the value really is.</summary>
    Forwarded = 8,
}
