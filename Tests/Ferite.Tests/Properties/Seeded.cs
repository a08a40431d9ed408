using System.Globalization;
using CsCheck;

namespace Ferite.Tests.Properties;

/// <summary>
/// Checks a property on the same samples at every run; CsCheck by itself seeds only the first.
/// FERITE_SAMPLES multiplies their number, and FERITE_SEED chooses others.
/// </summary>
internal static class Seeded
{
    public static IEnumerable<uint> Seeds(int count) => Enumerable.Range(Setting("FERITE_SEED", 0), count * Setting("FERITE_SAMPLES", 1)).Select(seed => (uint)seed);

    public static PCG Source(uint seed) => new(seed, 0x9E3779B97F4A7C15 * (seed + 1UL));

    public static void Holds<T>(this Gen<T> values, int count, Action<T> property, Func<T, string> print = null)
    {
        foreach (uint seed in Seeds(count))
        {
            PCG source = Source(seed);
            string start = source.ToString();
            try
            {
                property(values.Generate(source, null, out _));
            }
            catch (Exception)
            {
                // Starting from the failure, CsCheck looks for a smaller one to report.
                values.Sample(property, seed: start, iter: 2000, threads: 1, print: print);
                throw;
            }
        }
    }

    /// <summary>NUnit's assertions would each record a failure while CsCheck shrinks.</summary>
    public static void Same(object actual, object expected, string context = "")
    {
        if (!Equals(actual, expected))
            throw new InvalidOperationException($"{context}\nexpected {expected} ({expected?.GetType().Name})\n but got {actual} ({actual?.GetType().Name})");
    }

    private static int Setting(string name, int otherwise) => Environment.GetEnvironmentVariable(name) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : otherwise;
}
