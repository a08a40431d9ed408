namespace Ferite.Library.Maths;

/// <summary>Complex numbers.</summary>
/// <example>
/// object z = new Math.Complex(3, 4);
/// z.mult(z, z);
/// Console.println(z);    // -7+24i
/// </example>
internal static class ComplexModule
{
    public static ModuleDefinition Definition => new("complex", ["math", "number"], new Export("Math.Complex", typeof(ComplexObject)) { IsPure = true });
}
