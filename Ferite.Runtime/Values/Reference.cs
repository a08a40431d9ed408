namespace Ferite.Runtime.Values;

/// <summary>
/// Somewhere a value is kept: a variable, an element or an attribute. By-reference parameters hold one, and it is
/// the general way to write anywhere; compiled code skips it where it has seen what the place is.
/// </summary>
internal abstract class Reference
{
    /// <summary>The lock that makes each access atomic, if the variable this is part of was declared so.</summary>
    public virtual object? Gate => null;

    /// <summary>The value as far as it can be told without running script code.</summary>
    public virtual Value Current => Value.Void;

    /// <summary>The value of an argument, whether or not it was passed by reference.</summary>
    public static Value Dereference(Frame frame, Value argument) => argument.Ref is Reference reference ? reference.Get(frame) : argument;

    /// <summary>A reference to what <c>owner[subscript]</c> names, given the owner and where it was found.</summary>
    public static Reference ToElement(Frame frame, Reference place, Value owner, Value subscript) =>
        owner.Ref is ArrayValue ? new ElementReference(place, subscript.IsNumeric ? subscript : Indexing.Key(frame, subscript), mustExist: false)
        : new ForeignElementReference(owner, subscript);

    /// <summary>A reference to what <c>owner.name</c> names, given the owner and where it was found.</summary>
    public static Reference ToMember(Frame frame, Reference place, Value owner, MemberBinder binder) =>
        owner.Ref is ArrayValue ? new ElementReference(place, binder.Name, mustExist: true)
        : owner.Ref is ValueType ? new StructureMemberReference(place, owner, binder)
        : binder.Locate(frame, owner);

    /// <summary>Whether writing to a member of a value changes the variable that holds it: arrays and .NET structures are values.</summary>
    public static bool IsHeldByValue(Value owner) => owner.Ref is ArrayValue or ValueType;

    public Value Get(Frame frame)
    {
        if (Gate is not { } gate)
            return Read(frame);
        using (new GateLock(frame, gate))
            return Read(frame);
    }

    /// <summary>Assigns, with the language's checks, and gives the value stored.</summary>
    public Value Set(Frame frame, Value value)
    {
        // Retaining first makes `a[0] = a` copy the array before it is written into.
        value.Retained();
        if (Gate is not { } gate)
            return Write(frame, value);
        using (new GateLock(frame, gate))
            return Write(frame, value);
    }

    /// <summary>Does <c>place[] = value</c>.</summary>
    public Value Append(Frame frame, Value value)
    {
        using ArrayLoan loan = (value.Ref as ArrayValue ?? ArrayValue.Empty).Lend();
        if (Gate is not { } gate)
        {
            Writable(frame).Add(value);
            return value;
        }

        using (new GateLock(frame, gate))
            Writable(frame).Add(value);
        return value;
    }

    /// <summary>
    /// Does a compound assignment, given the value read before the operand was evaluated. An atomic place is read
    /// again under its lock, and <paramref name="old"/> then tells what it held.
    /// </summary>
    public virtual Value Update(Frame frame, Modification change, ref Value old, Value operand)
    {
        if (Gate is not { } gate)
            return Write(frame, change.Apply(frame, old, operand));
        using (new GateLock(frame, gate))
            return Write(frame, change.Apply(frame, old = Read(frame), operand));
    }

    /// <summary>The array kept here, made exclusive. Unless overridden it copies: the array may be another variable's.</summary>
    public virtual ArrayValue Writable(Frame frame)
    {
        Value current = Read(frame);
        if (current.Ref is not ArrayValue array)
            throw Errors.NotAnArray(current);
        Write(frame, array = array.Copy());
        return array;
    }

    public abstract Value Read(Frame frame);

    /// <summary>Checks and stores a value that is already retained. The caller holds the gate.</summary>
    public abstract Value Write(Frame frame, Value value);
}
