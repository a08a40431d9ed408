namespace Ferite.Benchmarks.Programs;

internal static class Sieve
{
    public static long Run() => Enumerable.Range(100000, 12).Sum(CountPrimes);

    private static int CountPrimes(int limit)
    {
        bool[] isPrime = new bool[limit + 1];
        Array.Fill(isPrime, true);
        int count = 0;
        for (int i = 2; i <= limit; i++)
        {
            if (!isPrime[i])
                continue;
            count++;
            for (int multiple = i + i; multiple <= limit; multiple += i)
                isPrime[multiple] = false;
        }

        return count;
    }
}
