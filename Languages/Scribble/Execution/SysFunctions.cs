using System.Globalization;
using System.Runtime.CompilerServices;
using Ferite.Languages.Execution;

namespace Ferite.Languages.Scribble.Execution;

/// <summary>The <c>sys</c> package.</summary>
internal static class SysFunctions
{
    public static string String(int value) => value.ToString(CultureInfo.InvariantCulture);

    public static string String(bool value) => value ? "true" : "false";

    /// <summary>As C's <c>%g</c>.</summary>
    public static string String(float value) => value switch
    {
        float.NaN => "nan",
        float.PositiveInfinity => "inf",
        float.NegativeInfinity => "-inf",
        _ => ((double)value).ToString("g6", CultureInfo.InvariantCulture),
    };

    public static float Float32(int value) => value;

    public static int Int(float value) => (int)value;

    public static float Sqrt(float value) => MathF.Sqrt(value);

    public static float Pow(float value, float exponent) => MathF.Pow(value, exponent);

    public static int Pow(Site site, int value, int exponent)
    {
        if (exponent < 0)
            value = Faults.Divide(site, 1, value);
        int result = 1;
        for (long remaining = Math.Abs((long)exponent); remaining > 0; remaining >>= 1, value *= value)
            result *= (remaining & 1) == 1 ? value : 1;
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Mod(Site site, int value, int divisor) => value - (Faults.Divide(site, value, divisor) * divisor);

    public static int RandomInt(Site site, int limit) => limit > 0 ? Random.Shared.Next(limit) : throw Faults.Because(site, $"RandomInt needs a limit above 0, not {String(limit)}");

    public static int Compare(Site site, string? left, string? right) => Math.Sign(string.CompareOrdinal(Faults.NotNil(site, left), Faults.NotNil(site, right)));

    public static string Concat(ScriptRun run, Site site, string? left, string? right)
    {
        long length = (long)Faults.NotNil(site, left).Length + Faults.NotNil(site, right).Length;
        if (length >= Faults.SmallArray)
            run.Reserve(length * sizeof(char));
        try
        {
            return left + right;
        }
        catch (OutOfMemoryException)
        {
            throw Faults.Because(site, "the string would be too long");
        }
    }
}
