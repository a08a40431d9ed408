using System.Linq.Expressions;
using System.Numerics;
using Ferite.Runtime.Modules;
using static Ferite.Compiler.Generation.Trees;

namespace Ferite.Compiler.Generation;

/// <summary>
/// A value in generated code, with the kinds it can have. The code's CLR type is the narrowest that holds them:
/// long, double, bool, <see cref="Numeric"/>, a reference (null for ferite's null), or else <see cref="Value"/>.
/// </summary>
internal sealed record Operand(Expression Code, Kinds Kinds)
{
    private const int MaxInlineTests = 3;

    public static Operand Void => new(Get(typeof(Value), nameof(Value.Void)), Kinds.Void);

    /// <summary>For a class, namespace or function, the shape that it has just been checked to have.</summary>
    public long? Shape { get; init; }

    /// <summary>The same for operands that are known to have the same value, such as two reads of an unchanged variable.</summary>
    public object? Identity { get; init; }

    public long? IntegerConstant => (Code as ConstantExpression)?.Value as long?;

    public Expression AsValue => Code.Type == typeof(Numeric) ? Call(typeof(Numeric), nameof(Numeric.ToValue), Code)
        : Code.Type.IsValueType || May(Kinds.Null) ? ValueExpressions.ToValue(Code)
        : New(typeof(Value), Code, Literal(0L));

    /// <summary>A numeric operand as a real.</summary>
    public Expression AsDouble =>
        Code.Type == typeof(double) ? Code
        : Code.Type == typeof(Numeric) ? Code.Get(nameof(Numeric.Real))
        : !May(Kinds.Real) ? Expression.Convert(AsLong, typeof(double))
        : Code.Get(Kinds == Kinds.Real ? nameof(Value.RealBits) : nameof(Value.AsDouble));

    /// <summary>A numeric operand as an integer, truncated.</summary>
    public Expression AsLong =>
        Code.Type == typeof(long) ? Code
        : Code.Type == typeof(double) ? Expression.Convert(Code, typeof(long))
        : Code.Type == typeof(bool) ? Expression.Condition(Code, Literal(1L), Literal(0L))
        : May(Kinds.Real) ? AsValue.Get(nameof(Value.AsLong))
        : Code.Get(Code.Type == typeof(Numeric) ? nameof(Numeric.Integer) : nameof(Value.Bits));

    /// <summary>The object of an operand that is one; <see cref="Value.Ref"/> otherwise.</summary>
    public Expression AsReference => Code.Type.IsValueType ? AsValue.Get(nameof(Value.Ref)) : Code;

    public Expression Truth => Kinds switch
    {
        Kinds.Boolean => In(Kinds.Boolean),
        Kinds.Real => Call(typeof(Arithmetic), nameof(Arithmetic.IsTrue), AsDouble),
        Kinds.Array => Expression.GreaterThan(In(Kinds.Array).Get(nameof(ArrayValue.Count)), Literal(0)),
        _ when IsOnly(Kinds.Integer | Kinds.Boolean) => Expression.NotEqual(AsLong, Literal(0L)),
        _ when IsOnly(Kinds.Number) => Call(typeof(Arithmetic), nameof(Arithmetic.IsTrue), AsDouble),
        _ when IsOnly(Kinds.Object | Kinds.Void) => Is(Kinds.Null | Kinds.Void).Not(),
        _ => AsValue.Get(nameof(Value.IsTrue)),
    };

    public static Operand Constant(Value value) => value.Kind switch
    {
        Kinds.Integer => Of(Literal(value.Bits)),
        Kinds.Real => Of(Literal(value.RealBits)),
        Kinds.Boolean => Of(Literal(value.Bits != 0)),
        Kinds.Void => Void,
        Kinds.Null => new Operand(Expression.Constant(null, typeof(Instance)), Kinds.Null),
        Kinds.String => new Operand(New(typeof(Value), Literal(value.AsString), Literal(0L)), Kinds.String),
        Kinds kind => new Operand(Embed(value.Ref!), kind),
    };

    /// <summary>An operand about which only its CLR type is known.</summary>
    public static Operand Of(Expression code) => new(
        code,
        code.Type == typeof(long) ? Kinds.Integer
        : code.Type == typeof(double) ? Kinds.Real
        : code.Type == typeof(bool) ? Kinds.Boolean
        : code.Type == typeof(ArrayValue) ? Kinds.Array
        : code.Type == typeof(Instance) ? Kinds.Instance
        : Kinds.Any);

    public static Type TypeFor(Kinds kinds) => kinds switch
    {
        Kinds.Integer => typeof(long),
        Kinds.Real => typeof(double),
        Kinds.Boolean => typeof(bool),
        Kinds.Array => typeof(ArrayValue),
        Kinds.Instance or Kinds.Null or (Kinds.Instance | Kinds.Null) => typeof(Instance),
        _ => typeof(Value),
    };

    /// <summary>Whether telling these kinds from all others takes only a few instructions.</summary>
    public static bool IsCheapToTest(Kinds kinds) =>
        kinds != Kinds.None && (kinds & (Kinds.Foreign | Kinds.Marker)) == 0 && BitOperations.PopCount((uint)kinds) <= MaxInlineTests;

    public bool May(Kinds kinds) => (Kinds & kinds) != 0;

    public bool IsOnly(Kinds kinds) => (Kinds & ~kinds) == 0;

    /// <summary>Tests the kind, as far as it is not already known.</summary>
    public Expression Is(Kinds kinds)
    {
        if (IsOnly(kinds) || !May(kinds))
            return Literal(IsOnly(kinds));
        Kinds wanted = Kinds & kinds;
        if (Code.Type == typeof(Numeric))
            return wanted == Kinds.Real ? Code.Get(nameof(Numeric.IsReal)) : Code.Get(nameof(Numeric.IsReal)).Not();
        if (Code.Type == typeof(Instance))
            return wanted == Kinds.Null ? Code.IsNull() : Code.IsNotNull();
        if (!IsCheapToTest(wanted))
            return IsCheapToTest(Kinds & ~kinds) ? Is(~kinds).Not() : AsValue.Call(nameof(Value.Is), Literal(wanted));
        Expression? test = null;
        for (uint rest = (uint)wanted; rest != 0; rest &= rest - 1)
            test = test.Or(IsOne((Kinds)(1 << BitOperations.TrailingZeroCount(rest))));
        return test!;
    }

    /// <summary>The operand in the CLR type for some kinds, which it is known to be among.</summary>
    public Expression In(Kinds kinds) => In(TypeFor(kinds), kinds);

    public Expression In(Type type, Kinds kinds)
    {
        if (Code.Type == type)
            return Code;
        Operand known = (Kinds & kinds) == 0 ? this : this with { Kinds = Kinds & kinds };
        if (type == typeof(Value))
            return known.AsValue;

        // Code after a guard that always fails still has to be well typed.
        if (!May(kinds))
            return Expression.Default(type);
        return type == typeof(long) ? known.AsLong
            : type == typeof(double) ? known.AsDouble
            : type == typeof(bool) ? Expression.NotEqual(known.AsLong, Literal(0L))
            : type == typeof(Numeric) ? known.AsNumeric()
            : known.May(Kinds.Null) ? Expression.TypeAs(AsReference, type)
            : AsReference.KnownAs(type);
    }

    public static Expression TagOf(Kinds kind) => kind switch
    {
        Kinds.Integer => Expression.Constant(null),
        Kinds.Real => Get(typeof(Value), nameof(Value.RealTagObject)),
        Kinds.Boolean => Get(typeof(Value), nameof(Value.BooleanTagObject)),
        Kinds.Void => Get(typeof(Value), nameof(Value.VoidTagObject)),
        Kinds.Null => Get(typeof(Value), nameof(Value.NullTagObject)),
        _ => Get(typeof(Value), nameof(Value.MarkerTagObject)),
    };

    private Expression AsNumeric() => Kinds switch
    {
        Kinds.Integer => New(typeof(Numeric), AsLong, AsDouble, Literal(false)),
        Kinds.Real => New(typeof(Numeric), Literal(0L), AsDouble, Literal(true)),
        _ => Call(typeof(Numeric), nameof(Numeric.From), AsValue),
    };

    private Expression IsOne(Kinds kind) => kind switch
    {
        Kinds.String => Expression.TypeIs(AsReference, typeof(string)).Or(Expression.TypeIs(AsReference, typeof(TextBuffer))),
        Kinds.Array => AsReference.IsNotNull().And(Call(typeof(Fast), nameof(Fast.IsArray), AsReference)),
        Kinds.Instance => AsReference.IsNotNull().And(Call(typeof(Fast), nameof(Fast.IsInstance), AsReference)),
        Kinds.Closure => Expression.TypeIs(AsReference, typeof(Closure)),
        Kinds.Function => Expression.TypeIs(AsReference, typeof(FunctionGroup)),
        Kinds.Class => Expression.TypeIs(AsReference, typeof(ScriptClass)),
        Kinds.Namespace => Call(typeof(Fast), nameof(Fast.IsNamespace), AsReference),
        _ => Expression.ReferenceEqual(AsReference, TagOf(kind)),
    };
}
