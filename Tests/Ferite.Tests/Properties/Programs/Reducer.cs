using System.Diagnostics;

namespace Ferite.Tests.Properties.Programs;

/// <summary>Takes lines and blocks out of a failing program for as long as it still fails.</summary>
internal static class Reducer
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    public static string Reduce(string program, Predicate<string> fails)
    {
        List<string> lines = [.. program.Split('\n')];
        var clock = Stopwatch.StartNew();
        for (int before = 0; before != lines.Count;)
        {
            before = lines.Count;
            foreach (int least in new[] { 16, 4, 1 })
            {
                for (int start = lines.Count - 1; start >= 0 && clock.Elapsed < Patience; start -= least)
                {
                    int length = BalancedLength(lines, start, least);
                    List<string> rest = [.. lines.Take(start), .. lines.Skip(start + length)];
                    if (length > 0 && fails(string.Join('\n', rest)))
                        lines = rest;
                }
            }
        }

        return string.Join('\n', lines);
    }

    /// <summary>How many lines from a start close all that they open: some number of them if possible, or else fewer.</summary>
    private static int BalancedLength(List<string> lines, int start, int wanted)
    {
        int balanced = 0;
        for (int end = start, open = 0; end < lines.Count && open >= 0 && balanced < wanted; end++)
        {
            open += lines[end].AsSpan().Count('{') - lines[end].AsSpan().Count('}');
            if (open == 0)
                balanced = end - start + 1;
        }

        return balanced;
    }
}
