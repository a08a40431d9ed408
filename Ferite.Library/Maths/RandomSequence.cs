namespace Ferite.Library.Maths;

/// <summary>
/// A lagged Fibonacci generator, x[n] = x[n-31] + x[n-3]. Its parameters are those of <c>rand</c> on GNU systems, so
/// that a seeded script gives the results it gave under the C interpreter there.
/// </summary>
internal sealed class RandomSequence
{
    public const int Max = int.MaxValue;

    private const int LongLag = 31;
    private const int ShortLag = 3;
    private const long SeedMultiplier = 16807;
    private const int WarmUpSteps = 10 * LongLag;

    private readonly Lock _gate = new();
    private readonly int[] _recent = new int[LongLag];
    private int _oldest;

    public RandomSequence() => Restart(1);

    public void Restart(int seed)
    {
        lock (_gate)
        {
            _recent[0] = seed == 0 ? 1 : seed;
            for (int i = 1; i < LongLag; i++)
                _recent[i] = (int)((SeedMultiplier * _recent[i - 1] % Max + Max) % Max);
            _oldest = ShortLag;
            for (int i = 0; i < WarmUpSteps; i++)
                Next();
        }
    }

    public int Next()
    {
        lock (_gate)
        {
            int sum = _recent[_oldest] += _recent[(_oldest + LongLag - ShortLag) % LongLag];
            _oldest = (_oldest + 1) % LongLag;
            return sum >>> 1;
        }
    }
}
