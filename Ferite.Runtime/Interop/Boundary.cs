using System.Numerics;

namespace Ferite.Runtime.Interop;

/// <summary>What values become when they cross to .NET with no type asked for, and the way back.</summary>
internal static class Boundary
{
    private static readonly object True = true;
    private static readonly object False = false;

    public static Value FromObject(object? value) => value switch
    {
        null or string => Value.Of(value),
        long integer => integer,
        int integer => (long)integer,
        double real => real,
        bool truth => truth,
        ValueType => FromStructure(value),
        FeriteArray array => array.Contents.Share(),
        InterfaceProxy proxy => proxy.Target,
        _ => Value.Of(value),
    };

    /// <param name="program">The program that the value is leaving.</param>
    /// <param name="value">The value.</param>
    /// <param name="compact">Gives int or BigInteger in place of long, which is what other dynamic languages use.</param>
    public static object? ToObject(ScriptProgram program, Value value, bool compact = false) => value.Kind switch
    {
        Kinds.Integer => compact ? Compact(value.Bits) : value.Bits,
        Kinds.Real => value.RealBits,
        Kinds.Boolean => value.Bits != 0 ? True : False,
        Kinds.String => value.AsString,
        Kinds.Array => new FeriteArray(program, ((ArrayValue)value.Ref!).Share(), compact),
        Kinds.Void or Kinds.Null => null,
        _ => value.Ref is ClrType type ? type.Type : value.Ref,
    };

    public static Value[] FromObjects(object?[] values) => Array.ConvertAll(values, FromObject);

    public static object?[] ToObjects(ScriptProgram program, ReadOnlySpan<Value> values, bool compact)
    {
        object?[] objects = new object?[values.Length];
        for (int i = 0; i < objects.Length; i++)
            objects[i] = ToObject(program, values[i], compact);
        return objects;
    }

    private static object Compact(long integer) => integer == (int)integer ? (int)integer : (object)new BigInteger(integer);

    private static Value FromStructure(object value) => value switch
    {
        decimal exact => (double)exact,
        float real => (double)real,
        char character => Strings.OfCharacter(character),
        byte or sbyte or short or ushort or uint => Convert.ToInt64(value, null),
        ulong integer => integer <= long.MaxValue ? (Value)(long)integer : (Value)(double)integer,
        nint integer => (long)integer,
        Half real => (double)real,
        Enum => Value.Of(value),
        _ => FromWideInteger(value),
    };

    // A method of its own, so that only scripts that meet a structure load the numerics assembly.
    private static Value FromWideInteger(object value) =>
        value is not BigInteger integer ? Value.Of(value) : integer >= long.MinValue && integer <= long.MaxValue ? (Value)(long)integer : (Value)(double)integer;
}
