namespace Ferite.Runtime;

/// <summary>Makes a method of a module callable from scripts.</summary>
/// <param name="name">The name scripts use. By default it is the method's, with a small first letter.</param>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class FeriteFunctionAttribute(string? name = null) : Attribute
{
    /// <summary>The name scripts use, or null for the default.</summary>
    public string? Name { get; } = name;
}
