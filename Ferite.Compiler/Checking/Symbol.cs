using System.Reflection;

namespace Ferite.Compiler.Checking;

/// <summary>Where a script declares something: its name, and the offset at which the declaration starts.</summary>
internal sealed record Origin(SourceText Source, TextSpan Name, int Start);

/// <summary>What a name in a script means.</summary>
internal abstract class Symbol(string name)
{
    public string Name { get; } = name;
}

internal sealed class ContainerSymbol(string name, Container container) : Symbol(name)
{
    public Container Container { get; } = container;
}

internal sealed class FunctionSymbol(string name, IReadOnlyList<Overload> overloads) : Symbol(name)
{
    public IReadOnlyList<Overload> Overloads { get; } = overloads;
}

/// <summary>A function, and the class or namespace that declares it.</summary>
internal sealed record Overload(Function Function, Container Owner);

/// <summary>What a <c>uses</c> names: a script, or else a module.</summary>
internal sealed class ImportSymbol(string name, SourceText? script) : Symbol(name)
{
    public SourceText? Script { get; } = script;
}

internal enum VariableRole : byte
{
    Local,
    Parameter,

    /// <summary>A global, a static or a field.</summary>
    Shared,

    /// <summary>Supplied by the language, a module or the host.</summary>
    Given,
}

internal sealed class VariableSymbol(string name, DeclaredType type, VariableRole role) : Symbol(name)
{
    public DeclaredType Type { get; } = type;

    public VariableRole Role { get; } = role;

    public VariableTraits Traits { get; init; }

    public Origin? Origin { get; init; }

    public Container? Owner { get; init; }

    /// <summary>The C# member behind a module's variable.</summary>
    public MemberInfo? Native { get; init; }

    /// <summary>All that has been seen to be stored in it.</summary>
    public StaticType Stored { get; set; } = StaticType.Nothing;

    /// <summary>The first value, which fixes the type of a <c>void</c> variable.</summary>
    public StaticType First { get; set; } = StaticType.Unknown;

    public bool IsRead { get; set; }

    public bool IsAssigned { get; set; }

    public bool IsSealed => (Traits & VariableTraits.Sealed) != 0;
}
