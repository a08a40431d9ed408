using System.Linq.Expressions;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Interop.Conversion;

/// <summary>Converts ferite values to one .NET type, and never loses part of one silently.</summary>
internal abstract class Converter(Type type)
{
    public const int Impossible = -1;

    /// <summary>The cost of passing anything as <see cref="object"/>. Conversions that users expect cost less.</summary>
    public const int ToObjectCost = 60;

    private static readonly ConditionalWeakTable<Type, Converter> Known = [];

    public Type Type { get; } = type;

    public static Converter For(Type type) => Known.GetValue(type, Create);

    /// <summary>Whether values of a type can cross at all: pointers and spans cannot.</summary>
    public static bool IsSupported(Type type) => type.IsByRef ? IsSupported(type.GetElementType()!) : !type.IsPointer && !type.IsByRefLike && !type.IsFunctionPointer;

    /// <summary>An expression of any .NET type as a value, or as its unboxed form.</summary>
    public static Expression EmitFrom(Expression result)
    {
        Type type = result.Type;
        if (type == typeof(void))
            return Expression.Block(result, Expression.Property(null, typeof(Value), nameof(Value.Void)));
        if (type == typeof(string))
            return ValueExpressions.ToValue(result);
        return (type.IsEnum ? TypeCode.Object : Type.GetTypeCode(type)) switch
        {
            TypeCode.Boolean or TypeCode.Int64 or TypeCode.Double => result,
            >= TypeCode.SByte and <= TypeCode.UInt32 => Expression.Convert(result, typeof(long)),
            TypeCode.Single or TypeCode.Decimal => Expression.Convert(result, typeof(double)),
            _ => Expression.Call(new Func<object?, Value>(Boundary.FromObject).Method, Expression.Convert(result, typeof(object))),
        };
    }

    /// <summary>How far values of this one's kind or type are from the target: 0 is exact. It ignores their size.</summary>
    public abstract int Cost(Value value);

    /// <summary>Whether a value that has a cost is also within what the target can hold.</summary>
    public virtual bool Fits(Value value) => true;

    public bool Accepts(Value value) => Cost(value) >= 0 && Fits(value);

    /// <summary>Converts a value that is accepted.</summary>
    public abstract object? Convert(ScriptProgram program, Value value);

    public object? ConvertOrFail(ScriptProgram program, Value value) => Accepts(value) ? Convert(program, value) : throw Errors.Fail(Refusal(value));

    public string Refusal(Value value) => Cost(value) < 0
        ? $"cannot convert {Errors.Describe(value)} to {TypeNames.Of(Type)}"
        : $"{(value.IsNumeric ? TextForm.Of(null!, value) : value.IsString ? $"\"{value.AsString}\"" : Errors.Describe(value))} does not fit {TypeNames.Of(Type)}";

    /// <summary>The checked conversion of an expression of type <see cref="Value"/>.</summary>
    public virtual Expression Emit(Expression program, Expression value) =>
        Expression.Convert(Expression.Call(Expression.Constant(this), nameof(ConvertOrFail), null, program, value), Type);

    private static Converter Create(Type type)
    {
        if (Nullable.GetUnderlyingType(type) is { } inner)
            return new NullableConverter(type, For(inner));
        if (type.IsEnum)
            return new EnumConverter(type);
        return Type.GetTypeCode(type) switch
        {
            TypeCode.Boolean => new BooleanConverter(),
            TypeCode.Char => new CharacterConverter(),
            TypeCode.Int64 => new IntegerConverter<long>(0),
            TypeCode.Int32 => new IntegerConverter<int>(10),
            TypeCode.UInt64 => new IntegerConverter<ulong>(20),
            TypeCode.UInt32 => new IntegerConverter<uint>(21),
            TypeCode.Int16 => new IntegerConverter<short>(22),
            TypeCode.UInt16 => new IntegerConverter<ushort>(23),
            TypeCode.Byte => new IntegerConverter<byte>(24),
            TypeCode.SByte => new IntegerConverter<sbyte>(25),
            TypeCode.Double => new RealConverter<double>(0),
            TypeCode.Decimal => new RealConverter<decimal>(5),
            TypeCode.Single => new RealConverter<float>(10),
            _ when type == typeof(nint) => new IntegerConverter<nint>(26),
            _ when type.IsValueType && type.Name == nameof(BigInteger) => WideInteger(type),
            _ => new ObjectConverter(type),
        };
    }

    private static Converter WideInteger(Type type) => type == typeof(BigInteger) ? new IntegerConverter<BigInteger>(27) : new ObjectConverter(type);
}
