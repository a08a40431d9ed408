using Ferite.Library.Arrays;

namespace Ferite.Library.Numbers;

/// <summary>Functions on numbers. Each can also be called as a method of its first argument. Angles are in radians.</summary>
/// <example>
/// number area = 30.25;
/// Console.println(area.sqrt().round());    // 6
/// </example>
internal static class NumberModule
{
    public static ModuleDefinition Definition => new("number", [], new Export("Number", typeof(NumberModule)) { IsPure = true });

    /// <summary>The magnitude. An integer stays an integer.</summary>
    [FeriteFunction]
    public static Value Abs([Declared(DeclaredType.Number)] Value n) => Arithmetic.Magnitude(n);

    /// <summary>The nearest whole number that is not above <c>n</c>, as a real.</summary>
    [FeriteFunction]
    public static double Floor(double n) => Math.Floor(n);

    /// <summary>The nearest whole number that is not below <c>n</c>, as a real.</summary>
    [FeriteFunction]
    public static double Ceil(double n) => Math.Ceiling(n);

    /// <summary>The nearest integer; a half goes away from zero. A real too large for an integer comes back as it is.</summary>
    [FeriteFunction]
    public static Value Round([Declared(DeclaredType.Number)] Value n) =>
        !n.IsReal ? (Value)n.Bits
        : n.RealBits is >= long.MinValue and < long.MaxValue ? (Value)(long)Math.Round(n.RealBits, MidpointRounding.AwayFromZero)
        : n;

    /// <summary>The square root. Raises for a negative number.</summary>
    [FeriteFunction]
    public static double Sqrt(double n) => n < 0 ? throw OutsideDomain("sqrt", "that is not negative", n) : Math.Sqrt(n);

    /// <summary><c>n</c> to the power of <c>exponent</c>, as a real.</summary>
    [FeriteFunction]
    public static double Pow(double n, double exponent) => Math.Pow(n, exponent);

    /// <summary>e to the power of <c>n</c>.</summary>
    [FeriteFunction]
    public static double Exp(double n) => Math.Exp(n);

    /// <summary>The logarithm to base e. Raises unless <c>n</c> is above 0.</summary>
    [FeriteFunction]
    public static double Log(double n) => n <= 0 ? throw OutsideDomain("log", "above 0", n) : Math.Log(n);

    /// <summary>The logarithm to base 10. Raises unless <c>n</c> is above 0.</summary>
    [FeriteFunction]
    public static double Log10(double n) => n <= 0 ? throw OutsideDomain("log10", "above 0", n) : Math.Log10(n);

    /// <summary>The sine.</summary>
    [FeriteFunction]
    public static double Sin(double angle) => Math.Sin(angle);

    /// <summary>The cosine.</summary>
    [FeriteFunction]
    public static double Cos(double angle) => Math.Cos(angle);

    /// <summary>The tangent.</summary>
    [FeriteFunction]
    public static double Tan(double angle) => Math.Tan(angle);

    /// <summary>The angle whose sine is <c>n</c>. Raises outside -1 to 1.</summary>
    [FeriteFunction]
    public static double Asin(double n) => Math.Abs(n) > 1 ? throw OutsideDomain("asin", "from -1 to 1", n) : Math.Asin(n);

    /// <summary>The angle whose cosine is <c>n</c>. Raises outside -1 to 1.</summary>
    [FeriteFunction]
    public static double Acos(double n) => Math.Abs(n) > 1 ? throw OutsideDomain("acos", "from -1 to 1", n) : Math.Acos(n);

    /// <summary>The angle whose tangent is <c>n</c>.</summary>
    [FeriteFunction]
    public static double Atan(double n) => Math.Atan(n);

    /// <summary>The angle of the point (x, y), from -pi to pi.</summary>
    [FeriteFunction]
    public static double Atan2(double y, double x) => Math.Atan2(y, x);

    /// <summary>Whether the number is a real, even a whole one.</summary>
    [FeriteFunction]
    public static bool IsDouble([Declared(DeclaredType.Number)] Value n) => n.IsReal;

    /// <summary>Whether the number is an integer.</summary>
    [FeriteFunction]
    public static bool IsLong([Declared(DeclaredType.Number)] Value n) => !n.IsReal;

    /// <summary>Runs the block <c>count</c> times, with no arguments.</summary>
    [FeriteFunction]
    public static void Times(Frame frame, Block block, double count)
    {
        for (long i = 0; i < count; i++)
        {
            Pacing.Step(i);
            block.Deliver(frame);
        }
    }

    private static FeriteException OutsideDomain(string function, string domain, double n) =>
        Errors.Fail(FormattableString.Invariant($"Number.{function} needs a number {domain}, not {n}"));
}
