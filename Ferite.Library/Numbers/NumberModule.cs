namespace Ferite.Library.Numbers;

/// <summary>Functions on numbers. Each can also be called as a method of its first argument: <c>n.sqrt()</c>.</summary>
internal static class NumberModule
{
    public static ModuleDefinition Definition => new("number", [], new Export("Number", typeof(NumberModule)));

    /// <summary>The square root. Raises for a negative number.</summary>
    [FeriteFunction]
    public static double Sqrt(double n) => n >= 0 ? Math.Sqrt(n) : throw Errors.Fail("sqrt needs a number that is not negative");
}
