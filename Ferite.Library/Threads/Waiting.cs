using System.Diagnostics;

namespace Ferite.Library.Threads;

/// <summary>Waits in short slices, between which a thread notices limits, an exit, passed errors and interrupts.</summary>
internal static class Waiting
{
    /// <summary>In milliseconds.</summary>
    public const int Slice = 15;

    /// <summary>Gives the seconds that were left if an interrupt ended the sleep, otherwise 0.</summary>
    public static double Sleep(Frame frame, double seconds)
    {
        ProgramThreads threads = frame.Program.State<ProgramThreads>();
        long startedAt = Stopwatch.GetTimestamp();
        while (true)
        {
            double left = SecondsLeft(startedAt, seconds);
            if (threads.Attend(frame) || !(left > 0))
                return left > 0 ? left : 0;
            Thread.Sleep(SliceOf(left));
        }
    }

    /// <summary>Waits until a condition, which is tested with the gate locked, holds. False if the time ran out.</summary>
    public static bool Until(Frame frame, object gate, Func<bool> condition, double seconds = double.PositiveInfinity)
    {
        long startedAt = Stopwatch.GetTimestamp();
        while (true)
        {
            lock (gate)
            {
                if (condition())
                    return true;
                double left = SecondsLeft(startedAt, seconds);
                if (!(left > 0))
                    return false;
                Monitor.Wait(gate, SliceOf(left));
                if (condition())
                    return true;
            }

            frame.Program.State<ProgramThreads>().Attend(frame);
        }
    }

    private static double SecondsLeft(long startedAt, double seconds) => seconds - Stopwatch.GetElapsedTime(startedAt).TotalSeconds;

    private static int SliceOf(double secondsLeft) => (int)Math.Min(Math.Ceiling(secondsLeft * 1000), Slice);
}
