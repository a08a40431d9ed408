namespace Ferite.Runtime.Interop;

/// <summary>What values become when they cross to .NET with no type asked for, and the way back.</summary>
internal static class Boundary
{
    public static Value FromObject(object? value) => value switch
    {
        long integer => integer,
        int integer => (long)integer,
        double real => real,
        bool truth => truth,
        _ => Value.Of(value),
    };

    public static object? ToObject(ScriptProgram program, Value value) => value.Kind switch
    {
        Kinds.Integer => value.Bits,
        Kinds.Real => value.RealBits,
        Kinds.Boolean => value.Bits != 0,
        Kinds.String => value.AsString,
        Kinds.Void or Kinds.Null => null,
        _ => value.Ref,
    };
}
