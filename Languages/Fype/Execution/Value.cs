using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ferite.Languages.Fype.Execution;

/// <summary>An integer, a double or a string, never boxed. The default is the integer 0.</summary>
internal readonly struct Value
{
    private static readonly object DoubleTag = new();

    // Null for an integer, the tag for a double, or the string itself.
    private readonly object? _kind;
    private readonly long _bits;

    public Value(int integer) => _bits = integer;

    public Value(bool truth) => _bits = truth ? 1 : 0;

    public Value(double real) => (_kind, _bits) = (DoubleTag, BitConverter.DoubleToInt64Bits(real));

    public Value(string text) => _kind = text;

    public bool IsInteger => _kind is null;

    public bool IsDouble => _kind == DoubleTag;

    public bool IsString => _kind is string;

    /// <summary>A double loses its fraction, and a string gives the number that it starts with, or 0.</summary>
    public int Integer
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsInteger ? (int)_bits : OtherAsInteger(this);
    }

    public double Double => IsInteger ? _bits : _kind is string text ? LeadingNumber.Double(text) : BitConverter.Int64BitsToDouble(_bits);

    public bool IsTrue
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsInteger ? _bits != 0 : IsOtherTrue(this);
    }

    /// <summary>Null for what Fype has no type for.</summary>
    public static Value? FromObject(object? value) => value switch
    {
        string text => new Value(text),
        char character => new Value(character.ToString()),
        bool truth => new Value(truth),
        double or float or decimal => new Value(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
        int or long or short or sbyte or byte or ushort or uint or ulong => FromWhole(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
        BigInteger wide => FromWhole((double)wide),
        _ => null,
    };

    public object ToObject() => IsInteger ? (int)_bits : IsDouble ? Double : _kind!;

    public override string ToString() => IsInteger ? _bits.ToString(CultureInfo.InvariantCulture) : _kind as string ?? Double switch
    {
        double.NaN => "nan",
        double.PositiveInfinity => "inf",
        double.NegativeInfinity => "-inf",
        double real => real.ToString("F6", CultureInfo.InvariantCulture),
    };

    private static Value FromWhole(double whole) => whole is >= int.MinValue and <= int.MaxValue ? new Value((int)whole) : new Value(whole);

    private static int OtherAsInteger(Value value) => value._kind is string text ? LeadingNumber.Integer(text) : (int)value.Double;

    private static bool IsOtherTrue(Value value) => value.IsDouble ? value.Double != 0 : value.Integer != 0;
}
