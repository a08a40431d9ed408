namespace Ferite.Benchmarks.Programs;

internal static class Exceptions
{
    public static long Run()
    {
        long total = 0;
        for (int i = 0; i < 100000; i++)
        {
            try
            {
                total += Submit(i);
            }
            catch (RefusalException failure)
            {
                total += failure.Number;
            }
        }

        return total;
    }

    private static int Check(int amount) => amount % 4 == 0 ? throw new RefusalException("refused", amount % 100) : amount % 10;

    private static int Submit(int amount) => Check(amount) + 1;

    private sealed class RefusalException(string message, int number) : Exception(message)
    {
        public int Number { get; } = number;
    }
}
