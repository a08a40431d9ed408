using System.Runtime.CompilerServices;

namespace Ferite.Library.Arrays;

/// <summary>Lets limits interrupt a loop whose steps are too cheap to poll one by one.</summary>
internal static class Pacing
{
    private const int Mask = 1023;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Step(long count)
    {
        if ((count & Mask) == Mask)
            ScriptThread.PollCurrent();
    }
}
