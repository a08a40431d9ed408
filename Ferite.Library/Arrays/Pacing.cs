using System.Runtime.CompilerServices;

namespace Ferite.Library.Arrays;

/// <summary>Lets limits interrupt a loop whose steps are too cheap to poll one by one.</summary>
internal static class Pacing
{
    private const int Mask = 1023;
    private const int LongText = 4096;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Step(long count)
    {
        if ((count & Mask) == Mask)
            ScriptThread.PollCurrent();
    }

    /// <summary>For a step that reads some text through, and so is not cheap if that is long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Scan(int length)
    {
        if (length >= LongText)
            ScriptThread.PollCurrent();
    }

    /// <summary>For a step that compares or hashes a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Scan(Value value) => Scan(value.IsString ? value.AsSpan.Length : 0);
}
