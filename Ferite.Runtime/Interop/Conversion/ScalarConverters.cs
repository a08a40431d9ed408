using System.Linq.Expressions;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Interop.Conversion;

/// <summary>A converter whose result needs no box.</summary>
internal abstract class ScalarConverter<T>() : Converter(typeof(T))
    where T : struct
{
    public sealed override object Convert(ScriptProgram program, Value value) => Unboxed(value);

    public T Checked(Value value) => Accepts(value) ? Unboxed(value) : throw Errors.Fail(Refusal(value));

    public override Expression Emit(Expression program, Expression value) => Expression.Call(Expression.Constant(this), nameof(Checked), null, value);

    protected abstract T Unboxed(Value value);
}

internal sealed class IntegerConverter<T>(int rank) : ScalarConverter<T>
    where T : struct, IBinaryInteger<T>
{
    private const double TwoToThe63 = 9223372036854775808.0;

    public override int Cost(Value value) => value.IsInteger ? rank : value.IsBoolean ? 80 + rank : value.IsReal ? 110 + rank : Impossible;

    public override bool Fits(Value value) =>
        (!value.IsReal || (double.IsInteger(value.RealBits) && Math.Abs(value.RealBits) < TwoToThe63)) && Holds(value.AsLong);

    public override Expression Emit(Expression program, Expression value) => Expression.Condition(
        Expression.Call(typeof(IntegerConverter<T>), nameof(IsSmallInteger), null, value),
        Expression.Convert(Expression.Field(value, nameof(Value.Bits)), Type),
        base.Emit(program, value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSmallInteger(Value value) => value.IsInteger && Holds(value.Bits);

    protected override T Unboxed(Value value) => T.CreateTruncating(value.AsLong);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Holds(long integer) => long.CreateTruncating(T.CreateSaturating(integer)) == integer;
}

internal sealed class RealConverter<T>(int rank) : ScalarConverter<T>
    where T : struct, IFloatingPoint<T>
{
    public override int Cost(Value value) => value.IsReal ? rank : value.IsInteger ? 30 + rank : value.IsBoolean ? 110 + rank : Impossible;

    /// <summary>An integer must survive exactly. A real may be rounded to the type's precision, but must be in its range.</summary>
    public override bool Fits(Value value)
    {
        if (!value.IsReal)
            return Int128.CreateSaturating(Unboxed(value)) == value.Bits;
        double real = value.RealBits;
        bool isInRange = typeof(T) == typeof(decimal) ? Math.Abs(real) < (double)decimal.MaxValue : !double.IsFinite(real) || T.IsFinite(Unboxed(value));
        return isInRange && (real == 0 || !T.IsZero(Unboxed(value)));
    }

    public override Expression Emit(Expression program, Expression value) => typeof(T) != typeof(double)
        ? base.Emit(program, value)
        : Expression.Condition(Expression.Property(value, nameof(Value.IsReal)), Expression.Property(value, nameof(Value.RealBits)), base.Emit(program, value));

    protected override T Unboxed(Value value) => value.IsReal ? T.CreateSaturating(value.RealBits) : T.CreateSaturating(value.Bits);
}

internal sealed class BooleanConverter : ScalarConverter<bool>
{
    public override int Cost(Value value) => value.IsBoolean ? 0 : value.IsInteger ? 130 : Impossible;

    /// <summary>As a boolean variable does, it takes 0 and 1.</summary>
    public override bool Fits(Value value) => value.Bits is 0 or 1;

    protected override bool Unboxed(Value value) => value.Bits != 0;
}

internal sealed class CharacterConverter : ScalarConverter<char>
{
    public override int Cost(Value value) => value.IsString ? 20 : value.IsInteger ? 75 : Impossible;

    public override bool Fits(Value value) => value.IsString ? value.AsSpan.Length == 1 : value.Bits is >= char.MinValue and <= char.MaxValue;

    protected override char Unboxed(Value value) => value.IsString ? value.AsSpan[0] : (char)value.Bits;
}

/// <summary>Takes a member of the enum, its name in any case (flags joined by commas), or its number.</summary>
internal sealed class EnumConverter(Type type) : Converter(type)
{
    public override int Cost(Value value) => value.IsString ? 30 : value.IsInteger ? 70 : value.Ref!.GetType() == Type ? 0 : Impossible;

    public override bool Fits(Value value) => TryConvert(value) is not null;

    public override object? Convert(ScriptProgram program, Value value) => TryConvert(value);

    private object? TryConvert(Value value)
    {
        if (value.IsString)
            return value.AsSpan is [not (>= '0' and <= '9' or '-' or '+'), ..] && Enum.TryParse(Type, value.AsSpan, ignoreCase: true, out object? named) ? named : null;
        if (!value.IsInteger)
            return value.Ref;
        if (!For(Enum.GetUnderlyingType(Type)).Fits(value))
            return null;
        object member = Enum.ToObject(Type, value.Bits);
        return Enum.IsDefined(Type, member) || Type.IsDefined(typeof(FlagsAttribute), inherit: false) ? member : null;
    }
}

internal sealed class NullableConverter(Type type, Converter inner) : Converter(type)
{
    public override int Cost(Value value) => IsNothing(value) ? 2 : inner.Cost(value) is >= 0 and int cost ? cost + 1 : Impossible;

    public override bool Fits(Value value) => IsNothing(value) || inner.Fits(value);

    public override object? Convert(ScriptProgram program, Value value) => IsNothing(value) ? null : inner.Convert(program, value);

    private static bool IsNothing(Value value) => value.IsNull || value.IsVoid;
}
