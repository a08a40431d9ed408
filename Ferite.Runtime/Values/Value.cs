using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Values;

/// <summary>
/// Any ferite value, in two machine words that travel in registers.
/// <para>
/// <see cref="Ref"/> alone decides the kind: null for an integer, a tag for the other kinds that need no heap, or
/// the object itself. <see cref="Bits"/> is only ever a payload, so a value torn by a data race can be wrong
/// but can never be used as the wrong type.
/// </para>
/// <para>
/// Tags are <see cref="Type"/> objects because the JIT treats those as constants: testing one is a single
/// compare. Storing a number over a number of the same kind touches only <see cref="Bits"/>, which spares the
/// garbage collector's write barrier. <c>default(Value)</c> is the integer 0.
/// </para>
/// </summary>
internal readonly struct Value(object? reference, long bits)
{
    public readonly object? Ref = reference;
    public readonly long Bits = bits;

    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public static Value Void { [MethodImpl(Inline)] get => new(typeof(VoidTag), 0); }

    public static Value Null { [MethodImpl(Inline)] get => new(typeof(NullTag), 0); }

    /// <summary>Returned by a script function that ended in <c>raise</c>; far cheaper than a .NET exception.</summary>
    public static Value Raised { [MethodImpl(Inline)] get => new(typeof(MarkerTag), 1); }

    /// <summary>Returned by a call site, with nothing run, when the callee wants variables and was given values.</summary>
    public static Value NeedsReferences => new(typeof(MarkerTag), 2);

    /// <summary>Fills an undeclared global, and the place of a deleted element.</summary>
    public static Value Missing => new(typeof(MarkerTag), 3);

    public static object RealTagObject { [MethodImpl(Inline)] get => typeof(RealTag); }

    public static object BooleanTagObject { [MethodImpl(Inline)] get => typeof(BooleanTag); }

    public static object VoidTagObject { [MethodImpl(Inline)] get => typeof(VoidTag); }

    public static object NullTagObject { [MethodImpl(Inline)] get => typeof(NullTag); }

    public static object MarkerTagObject { [MethodImpl(Inline)] get => typeof(MarkerTag); }

    public bool IsInteger { [MethodImpl(Inline)] get => Ref is null; }

    public bool IsReal { [MethodImpl(Inline)] get => Ref == (object)typeof(RealTag); }

    public bool IsBoolean { [MethodImpl(Inline)] get => Ref == (object)typeof(BooleanTag); }

    public bool IsVoid { [MethodImpl(Inline)] get => Ref == (object)typeof(VoidTag); }

    public bool IsNull { [MethodImpl(Inline)] get => Ref == (object)typeof(NullTag); }

    public bool IsMarker { [MethodImpl(Inline)] get => Ref == (object)typeof(MarkerTag); }

    public bool IsRaised { [MethodImpl(Inline)] get => IsMarker && Bits == 1; }

    public bool IsNumber { [MethodImpl(Inline)] get => IsInteger || IsReal; }

    /// <summary>A number or a boolean.</summary>
    public bool IsNumeric { [MethodImpl(Inline)] get => IsInteger || IsReal || IsBoolean; }

    public bool IsString { [MethodImpl(Inline)] get => Ref is string || Ref is TextBuffer; }

    public double RealBits { [MethodImpl(Inline)] get => BitConverter.Int64BitsToDouble(Bits); }

    /// <summary>A numeric value as a real.</summary>
    public double AsDouble { [MethodImpl(Inline)] get => IsReal ? RealBits : Bits; }

    /// <summary>A numeric value as an integer, truncated.</summary>
    public long AsLong { [MethodImpl(Inline)] get => IsReal ? (long)RealBits : Bits; }

    /// <summary>A string value as one .NET string. <see cref="AsSpan"/> reads it without copying.</summary>
    public string AsString { [MethodImpl(Inline)] get => Ref as string ?? ((TextBuffer)Ref!).Flatten((int)Bits); }

    public ReadOnlySpan<char> AsSpan { [MethodImpl(Inline)] get => Ref is string text ? text : ((TextBuffer)Ref!).Prefix((int)Bits); }

    public Kinds Kind => Ref switch
    {
        null => Kinds.Integer,
        _ when IsReal => Kinds.Real,
        string or TextBuffer => Kinds.String,
        Instance => Kinds.Instance,
        ArrayValue => Kinds.Array,
        _ when IsBoolean => Kinds.Boolean,
        _ when IsVoid => Kinds.Void,
        _ when IsNull => Kinds.Null,
        Closure => Kinds.Closure,
        FunctionGroup => Kinds.Function,
        ScriptClass => Kinds.Class,
        Namespace => Kinds.Namespace,
        _ when IsMarker => Kinds.Marker,
        Reference => Kinds.Marker,
        _ => Kinds.Foreign,
    };

    /// <summary>The name of this value's type, as scripts write it.</summary>
    public string TypeName => Kind switch
    {
        Kinds.Integer or Kinds.Real => "number",
        Kinds.Boolean => "boolean",
        Kinds.String => "string",
        Kinds.Array => "array",
        Kinds.Class => "class",
        Kinds.Namespace => "namespace",
        Kinds.Void => "void",
        _ => "object",
    };

    public bool IsTrue => Kind switch
    {
        Kinds.Integer or Kinds.Boolean => Bits != 0,
        Kinds.Real => Arithmetic.IsTrue(RealBits),
        Kinds.String => !AsSpan.IsEmpty,
        Kinds.Array => ((ArrayValue)Ref!).Count > 0,
        Kinds.Void or Kinds.Null => false,
        _ => true,
    };

    [MethodImpl(Inline)]
    public static implicit operator Value(long integer) => new(null, integer);

    [MethodImpl(Inline)]
    public static implicit operator Value(double real) => new(typeof(RealTag), BitConverter.DoubleToInt64Bits(real));

    [MethodImpl(Inline)]
    public static implicit operator Value(bool truth) => new(typeof(BooleanTag), truth ? 1 : 0);

    [MethodImpl(Inline)]
    public static implicit operator Value(string? text) => Of(text);

    [MethodImpl(Inline)]
    public static implicit operator Value(ArrayValue? array) => Of(array);

    /// <summary>Wraps one of the runtime's own objects. Anything from .NET goes through <see cref="Boundary"/>.</summary>
    [MethodImpl(Inline)]
    public static Value Of(object? reference) => new(reference ?? typeof(NullTag), 0);

    [MethodImpl(Inline)]
    public bool Is(Kinds kinds) => (Kind & kinds) != 0;

    [MethodImpl(Inline)]
    public bool IsSame(Value other) => Ref == other.Ref && Bits == other.Bits;

    /// <summary>Stores a value, skipping the write barrier when the reference stays the same.</summary>
    [MethodImpl(Inline)]
    public static void Store(ref Value slot, Value value)
    {
        if (slot.Ref == value.Ref)
            StoreBits(ref slot, value.Bits);
        else
            slot = value;
    }

    [MethodImpl(Inline)]
    public static void StoreBits(ref Value slot, long bits) => Unsafe.AsRef(in slot.Bits) = bits;

    /// <summary>Notes that a variable or element is about to hold this value, so that arrays copy before a write.</summary>
    [MethodImpl(Inline)]
    public Value Retained()
    {
        if (Ref is ArrayValue array)
            array.Retain();
        return this;
    }

    private static class RealTag;

    private static class BooleanTag;

    private static class VoidTag;

    private static class NullTag;

    private static class MarkerTag;
}
