namespace Ferite.Benchmarks.Programs;

internal static class Closures
{
    public static long Run()
    {
        var values = new List<int>();
        UpTo(20, i => values.Add(i * i));
        long total = 0;
        for (int round = 0; round < 20000; round++)
        {
            Func<int> counter = MakeCounter(round % 7);
            UpTo(20, i => total += counter() + i);
            values.ForEach(value => total += value);
        }

        return total;
    }

    private static Func<int> MakeCounter(int step)
    {
        int count = 0;
        return () => count += step;
    }

    private static void UpTo(int limit, Action<int> block)
    {
        for (int i = 0; i < limit; i++)
            block(i);
    }
}
