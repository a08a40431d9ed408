using System.Runtime.CompilerServices;
using Ferite.Languages.Execution;

namespace Ferite.Languages.Scribble.Execution;

/// <summary>What compiled code calls where an operation has failed or may fail.</summary>
internal static class Faults
{
    /// <summary>Arrays shorter than this are made without asking the memory limit first.</summary>
    public const uint SmallArray = 1024;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static FaultException Because(Site site, string cause) => new(site, cause);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static FaultException BadIndex(Site site, Array? array, int index) =>
        new(site, array is null ? "the array is nil" : FormattableString.Invariant($"index {index} is outside the array, whose length is {array.Length}"));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Divide(Site site, int left, int right) => right == 0 ? throw Because(site, "division by zero") : right == -1 ? -left : left / right;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void ProbeStack(ScriptRun run, Site site, int frameBytes)
    {
        if (!(frameBytes == 0 ? run.Probe() : run.Probe(frameBytes)))
            throw Because(site, ScriptRun.TooDeep);
    }

    public static T[] NewArray<T>(ScriptRun run, Site site, int length)
    {
        if (length < 0)
            throw Because(site, FormattableString.Invariant($"an array cannot have the length {length}"));
        run.Reserve((long)length * Unsafe.SizeOf<T>());
        try
        {
            return new T[length];
        }
        catch (OutOfMemoryException)
        {
            throw Because(site, FormattableString.Invariant($"there is not enough memory for an array of length {length}"));
        }
    }

    public static string NotNil(Site site, string? text) => text ?? throw Because(site, "the string is nil");
}
