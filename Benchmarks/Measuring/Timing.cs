using System.Diagnostics;

namespace Ferite.Benchmarks.Measuring;

/// <summary>All times are in seconds.</summary>
internal static class Timing
{
    private const double RoundLength = 0.1;
    private const double LeastWarmUp = 0.5;
    private const double MostWarmUp = 4;

    public static double Of(Action action)
    {
        long start = Stopwatch.GetTimestamp();
        action();
        return SecondsSince(start);
    }

    /// <summary>Repeats an action until it has stopped getting faster. Every engine, and .NET below it, compiles in stages.</summary>
    public static void WarmUp(Action action)
    {
        long start = Stopwatch.GetTimestamp();
        double best = double.MaxValue, lastGain = 0;
        while (SecondsSince(start) - lastGain < LeastWarmUp - RoundLength && SecondsSince(start) < MostWarmUp)
        {
            double time = BestOfRound(action);
            if (time < best * 0.93)
                lastGain = SecondsSince(start);
            best = Math.Min(best, time);
        }
    }

    public static double Median(this IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    public static double GeometricMean(this IEnumerable<double> values) => Math.Exp(values.Average(Math.Log));

    /// <summary>The median time of each action. They take turns, so that a busy spell of the machine falls on all alike.</summary>
    public static double[] Interleaved(int rounds, IReadOnlyList<Action> actions)
    {
        double[][] times = [.. Enumerable.Range(0, rounds).Select(_ => actions.Select(Of).ToArray())];
        return [.. actions.Select((_, column) => times.Select(round => round[column]).Median())];
    }

    private static double SecondsSince(long start) => (double)(Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency;

    private static double BestOfRound(Action action)
    {
        long start = Stopwatch.GetTimestamp();
        double best = double.MaxValue;
        while (SecondsSince(start) < RoundLength)
            best = Math.Min(best, Of(action));
        return best;
    }
}
