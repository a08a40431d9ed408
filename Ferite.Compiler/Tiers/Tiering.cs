namespace Ferite.Compiler.Tiers;

/// <summary>
/// When code is compiled. Heat counts the nodes that the interpreter has evaluated. Code is compiled once that has
/// cost about as much as compiling it would, so neither run-once code nor hot code pays much more than it must.
/// </summary>
internal sealed record Tiering(long BaseHeat, long HeatPerNode)
{
    public static Tiering Adaptive => new(20_000, 400);

    /// <summary>Compiles code as soon as it has run once.</summary>
    public static Tiering Eager => new(1, 0);

    public static Tiering Never => new(long.MaxValue >> 24, 0);

    public bool IsDialect099 { get; init; }

    /// <summary>Whether calls and loops must look out for the engine's limits.</summary>
    public bool HasLimits { get; init; }

    public bool CountsSteps { get; init; }
}
