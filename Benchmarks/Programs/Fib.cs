namespace Ferite.Benchmarks.Programs;

internal static class Fib
{
    public static long Run() => Of(30);

    private static long Of(int n) => n < 2 ? n : Of(n - 1) + Of(n - 2);
}
