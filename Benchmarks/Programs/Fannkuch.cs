namespace Ferite.Benchmarks.Programs;

internal static class Fannkuch
{
    public static long Run()
    {
        int[] order = [.. Enumerable.Range(0, 8)], swaps = new int[8];
        int total = 0, most = 0, level = 1;
        while (level < order.Length)
        {
            if (swaps[level] < level)
            {
                int other = level % 2 == 0 ? 0 : swaps[level];
                (order[other], order[level]) = (order[level], order[other]);
                int flips = CountFlips(order);
                total += flips;
                most = Math.Max(most, flips);
                swaps[level]++;
                level = 1;
            }
            else
            {
                swaps[level++] = 0;
            }
        }

        return total * 100L + most;
    }

    private static int CountFlips(int[] order)
    {
        int[] stack = order.AsSpan().ToArray();
        int flips = 0;
        for (; stack[0] != 0; flips++)
        {
            for (int low = 0, high = stack[0]; low < high; low++, high--)
                (stack[low], stack[high]) = (stack[high], stack[low]);
        }

        return flips;
    }
}
