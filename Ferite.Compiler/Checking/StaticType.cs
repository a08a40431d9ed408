namespace Ferite.Compiler.Checking;

/// <summary>
/// Everything that an expression could give. It errs on the wide side, and a fault is reported only if no value in
/// it would work. With no kinds, nothing has been seen to reach the expression.
/// </summary>
/// <param name="Kinds">The possible kinds.</param>
/// <param name="Target">The one class, namespace, function group or closure's signature that its references have, if known.</param>
/// <param name="IsExact">False if a subclass of the target could be met too.</param>
internal readonly record struct StaticType(Kinds Kinds, object? Target = null, bool IsExact = true)
{
    public const Kinds Empty = Kinds.Null | Kinds.Void;

    private const Kinds Targeted = Kinds.Instance | Kinds.Closure | Kinds.Function | Kinds.Class | Kinds.Namespace;

    public static StaticType Nothing => Kinds.None;

    public static StaticType Unknown => Kinds.Any;

    /// <summary>The kinds without null and void, unless those are all there is.</summary>
    public Kinds Substance => (Kinds & ~Empty) == 0 ? Kinds : Kinds & ~Empty;

    public static implicit operator StaticType(Kinds kinds) => new(kinds);

    public static StaticType Of(Value value) => new(value.Kind, value.Ref as SlotHolder);

    public bool MayBe(Kinds kinds) => (Kinds & kinds) != 0;

    public bool CannotBe(Kinds kinds) => Kinds != Kinds.None && !MayBe(kinds);

    public bool IsOnly(Kinds kinds) => Kinds != Kinds.None && (Substance & ~kinds) == 0;

    public StaticType Within(Kinds kinds) => (Kinds & kinds & Targeted) == 0 ? Kinds & kinds : this with { Kinds = Kinds & kinds };

    public StaticType Or(StaticType other) =>
        !other.MayBe(Targeted) ? this with { Kinds = Kinds | other.Kinds }
        : !MayBe(Targeted) ? other with { Kinds = Kinds | other.Kinds }
        : Target is not null && Target == other.Target ? new StaticType(Kinds | other.Kinds, Target, IsExact && other.IsExact)
        : Kinds | other.Kinds;

    /// <summary>The keyword of the type, or "void" if no one keyword fits.</summary>
    public string Keyword() => Keywords().ToArray() is [var only] ? only : "void";

    /// <summary>For use in a sentence, in the words of the runtime's own errors.</summary>
    public string Describe() => (Substance, Target) switch
    {
        (Kinds.Null, _) => "null",
        (Kinds.Void, _) => "void",
        (Kinds.Closure, _) => "a closure",
        (Kinds.Instance, Container type) => $"an object of class {type.FullName}",
        (Kinds.Class or Kinds.Namespace or Kinds.Function, { } target) => Errors.Describe(Value.Of(target)),
        _ => Keyword() == "void" && MayBe(Kinds.Foreign) ? "a value" : string.Join(" or ", Keywords().Select(Errors.WithArticle)),
    };

    private IEnumerable<string> Keywords()
    {
        Kinds kinds = MayBe(Kinds.Number) ? Substance & ~Kinds.Boolean : Substance;
        DeclaredType[] types = [DeclaredType.Number, DeclaredType.Boolean, DeclaredType.String, DeclaredType.Array, DeclaredType.Object, DeclaredType.Class, DeclaredType.Namespace];
        return types.Where(type => (type.Stored() & kinds) != 0).Select(type => type.Keyword());
    }
}
