using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Interop.Clr;

/// <summary>A .NET type as scripts name it: its members are the type's static ones, and <c>new</c> constructs it.</summary>
internal sealed class ClrType
{
    private static readonly ConditionalWeakTable<Type, ClrType> Known = [];

    private ClrType(Type type) => Type = type;

    public Type Type { get; }

    public static ClrType Of(Type type) => Known.GetValue(type, static type => new ClrType(type));

    /// <summary>The type that a value names, as this class or as a <see cref="System.Type"/> object.</summary>
    public static Type? NamedBy(Value value) => value.Ref is ClrType named ? named.Type : value.Is(Kinds.Foreign) ? value.Ref as Type : null;

    public override string ToString() => TypeNames.Of(Type) is var name && char.IsUpper(name[0]) && Type.Namespace is { } space ? $"<type '{space}.{name}'>" : $"<type '{name}'>";
}
