namespace Ferite.Runtime.Modules;

/// <summary>Makes a C# class a ferite class, under its name with its namespaces. Its C# base class is its parent.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class FeriteClassAttribute(string fullName) : Attribute
{
    public string FullName { get; } = fullName;
}

/// <summary>
/// Makes a property an attribute, or a constant a final variable. A property's name gets a small first letter unless
/// one is given; a constant's is kept. Variables that differ by program are static methods marked with this:
/// <c>Get(Frame)</c> and, if writable, <c>Set(Frame, value)</c>, given the same name.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Method, Inherited = false)]
internal sealed class FeriteVariableAttribute(string? name = null) : Attribute
{
    public string? Name { get; } = name;

    /// <summary>Keeps the variable out of reflection's lists and of serialized data.</summary>
    public bool IsAlias { get; init; }
}

/// <summary>Marks the parameter of a static C# method that receives the object or class the call was made on.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class SelfAttribute : Attribute;

/// <summary>Marks an array parameter that the function changes in the caller's variable.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class ChangedAttribute : Attribute;

/// <summary>Gives a <see cref="Value"/> parameter a ferite type other than <c>void</c>.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class DeclaredAttribute(DeclaredType type) : Attribute
{
    public DeclaredType Type { get; } = type;
}
