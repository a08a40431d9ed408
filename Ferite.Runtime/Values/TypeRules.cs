using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Values;

/// <summary>Which values a declared type takes, and what an assignment makes of them.</summary>
internal static class TypeRules
{
    public static Kinds Accepted(this DeclaredType type) => type switch
    {
        DeclaredType.Number or DeclaredType.Integer or DeclaredType.Float => Kinds.Numeric,
        DeclaredType.Boolean => Kinds.Boolean,
        DeclaredType.String => Kinds.String,
        DeclaredType.Array => Kinds.Array,
        DeclaredType.Object => Kinds.Object,
        DeclaredType.Class => Kinds.Class,
        DeclaredType.Namespace => Kinds.Namespace,
        _ => Kinds.Any,
    };

    /// <summary>The kinds that a variable of this type stores just as they are.</summary>
    public static Kinds Stored(this DeclaredType type) => type.IsNumber() ? Kinds.Number : type.Accepted();

    public static bool IsNumber(this DeclaredType type) => type is DeclaredType.Number or DeclaredType.Integer or DeclaredType.Float;

    public static string Keyword(this DeclaredType type) => type == DeclaredType.Untyped ? "void" : type.ToString().ToLowerInvariant();

    public static Value Default(this DeclaredType type) => type switch
    {
        DeclaredType.Number or DeclaredType.Integer => 0L,
        DeclaredType.Float => 0.0,
        DeclaredType.Boolean => false,
        DeclaredType.String => "",
        DeclaredType.Array => ArrayValue.Empty,
        DeclaredType.Object => Value.Null,
        _ => Value.Void,
    };

    /// <summary>The kinds that can replace a value of the given kind unchanged, where no type is declared.</summary>
    public static Kinds Replacing(Kinds current) => current switch
    {
        Kinds.Void => Kinds.Any,
        Kinds.Integer or Kinds.Real => Kinds.Number,
        Kinds.Boolean => Kinds.Numeric,
        _ => (current & Kinds.Object) != 0 ? Kinds.Object : current,
    };

    /// <summary>Gives what a variable holds after an assignment, or raises. The name is for the message.</summary>
    public static Value Assign(DeclaredType type, Value current, Value incoming, string? name)
    {
        Kinds kind = incoming.Kind;
        Kinds stored = type == DeclaredType.Void ? Replacing(current.Kind) : type.Stored();
        if ((kind & stored) != 0)
            return incoming;
        if (kind == Kinds.Boolean && stored == Kinds.Number)
            return incoming.Bits;
        if (type == DeclaredType.Boolean && incoming.IsInteger && incoming.Bits is 0 or 1)
            return incoming.Bits == 1;
        if (stored == Kinds.Array && ArrayAdaptingRule.IsCollection(incoming))
            return ForeignCollections.ToArray((System.Collections.IEnumerable)incoming.Ref!);
        throw Errors.WrongAssignment(name, type == DeclaredType.Void ? current.TypeName : type.Keyword(), incoming);
    }

    /// <summary>A checked assignment. A value with the reference that is already there needs no check.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Store(ref Value slot, DeclaredType type, Value value, string? name)
    {
        if (slot.Ref != value.Ref)
            return StoreOther(ref slot, type, value, name);
        Value.StoreBits(ref slot, value.Bits);
        return value;
    }

    /// <summary>How far an argument is from a parameter's type: 0 is exact, and a negative number is no match.</summary>
    public static int Distance(DeclaredType type, Kinds argument) => type switch
    {
        _ when (type.Accepted() & argument) == 0 => -1,
        DeclaredType.Void or DeclaredType.Untyped => 8,
        _ when type.IsNumber() && argument == Kinds.Boolean => 4,
        DeclaredType.Number => 1,
        DeclaredType.Integer => argument == Kinds.Integer ? 0 : 2,
        DeclaredType.Float => argument == Kinds.Real ? 0 : 2,
        _ => 0,
    };

    private static Value StoreOther(ref Value slot, DeclaredType type, Value value, string? name)
    {
        Value current = slot;
        if (current.IsVoid && type == DeclaredType.Void)
            return slot = value.Retained();
        bool isAlike = value.IsNumber ? current.IsNumber : value.IsString ? current.IsString : value.Ref is Instance && (current.Ref is Instance || current.IsNull);
        return slot = isAlike ? value : Assign(type, current, value, name).Retained();
    }
}
