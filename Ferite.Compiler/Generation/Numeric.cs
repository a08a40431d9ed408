using System.Runtime.CompilerServices;

namespace Ferite.Compiler.Generation;

/// <summary>
/// A compiled variable that has held both integers and reals, such as a sum that starts at 0. <see cref="Real"/> is
/// right for both, so real arithmetic on it stays in floating-point registers with no test.
/// </summary>
internal readonly struct Numeric(long integer, double real, bool isReal)
{
    public readonly long Integer = integer;
    public readonly double Real = real;
    public readonly bool IsReal = isReal;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Numeric From(Value number) => new(number.Bits, number.AsDouble, number.IsReal);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value ToValue(Numeric number) => number.IsReal ? (Value)number.Real : (Value)number.Integer;
}
