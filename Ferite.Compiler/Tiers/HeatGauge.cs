namespace Ferite.Compiler.Tiers;

/// <summary>Decides when one function or loop is compiled, and compiled again after its assumptions have failed.</summary>
internal sealed class HeatGauge(Tiering tiering, int size)
{
    private const int MaxDoublings = 20;

    private long _threshold = tiering.BaseHeat + tiering.HeatPerNode * size;
    private int _compilations;
    private int _isCompiling;

    public long Heat { get; set; }

    public bool IsHot => Heat >= _threshold;

    /// <summary>Gives the compiled code, or null if another thread is compiling it or it is not worth compiling.</summary>
    public T? Compile<T>(Func<T?> compile)
        where T : class
    {
        if (Interlocked.Exchange(ref _isCompiling, 1) != 0)
            return null;

        // The JIT needs more stack than a deep recursion may have left.
        T? compiled = ScriptThread.Current.LastEntry.Innermost().Depth > 200 || !StackGuard.HasRoom ? StackGuard.OnNewStack(compile) : compile();
        Heat = 0;
        if (++_compilations <= MaxDoublings)
            _threshold *= 2;
        Volatile.Write(ref _isCompiling, 0);
        return compiled;
    }
}
