using System.Runtime.CompilerServices;
using Ferite.Library.Arrays;
using Ferite.Library.Numbers;

namespace Ferite.Library.Maths;

/// <summary>
/// Maxima, minima and pseudo-random numbers. Each program has its own generator, which gives the same sequence on
/// every run until it is seeded, and is not fit for secrets.
/// </summary>
/// <example>
/// Math.srand(Math.seed());
/// number die = Math.rand() % 6 + 1;
/// </example>
internal static class MathModule
{
    public static ModuleDefinition Definition => new("math", ["complex"], new Export("Math", typeof(MathModule)) { IsPure = true });

    /// <summary>The larger of two numbers, as a real.</summary>
    [FeriteFunction]
    public static double Max(double a, double b) => a < b ? b : a;

    /// <summary>The smaller of two numbers, as a real.</summary>
    [FeriteFunction]
    public static double Min(double a, double b) => a > b ? b : a;

    /// <summary>The ratio of a circle's circumference to its diameter.</summary>
    [FeriteFunction]
    public static double Pi() => Math.PI;

    /// <summary>The upper bound of <c>rand()</c>, 2147483647.</summary>
    [FeriteFunction]
    public static long GetRandMax() => RandomSequence.Max;

    /// <summary>The generator's next integer, from 0 to <c>getRandMax()</c>.</summary>
    [FeriteFunction]
    public static long Rand(Frame frame) => frame.Program.State<RandomSequence>().Next();

    /// <summary>Restarts the generator. Equal seeds give equal sequences.</summary>
    [FeriteFunction]
    public static void Srand(Frame frame, long seed) => frame.Program.State<RandomSequence>().Restart((int)seed);

    /// <summary>An integer below a billion that varies from call to call, for <c>srand</c>.</summary>
    [FeriteFunction]
    public static long Seed() => Random.Shared.Next(1_000_000_000);

    /// <summary><c>min</c> plus a random integer up to <c>max - min</c>. Each end is half as likely as a number between them.</summary>
    [FeriteFunction]
    public static Value RandomNumber(Frame frame, [Declared(DeclaredType.Number)] Value min, double max)
    {
        Value offset = NumberModule.Round((max - min.AsDouble) * (Rand(frame) / (double)RandomSequence.Max));
        return Arithmetic.Apply(frame, BinaryOperator.Add, offset, min);
    }

    /// <summary>An array of <c>size</c> zeros and ones in random order. Half of them, rounded down, are ones.</summary>
    [FeriteFunction]
    public static ArrayValue RandomBitPattern(Frame frame, long size)
    {
        if (size > Array.MaxLength)
            throw Errors.Fail($"an array cannot have size {size}");
        ScriptThread.Reserve(size * Unsafe.SizeOf<Value>());
        var bits = new Value[Math.Max(size, 0)];
        for (long ones = 0, draws = 0; ones < size / 2; draws++)
        {
            Pacing.Step(draws);
            ref Value bit = ref bits[RandomNumber(frame, 0L, size - 1).Bits];
            ones += 1 - bit.Bits;
            bit = 1L;
        }

        return ArrayValue.Adopt(bits);
    }
}
