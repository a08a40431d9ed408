using Ferite.Compiler.Generation;

namespace Ferite.Compiler.Tiers;

/// <summary>
/// A statement that can be compiled by itself and entered from the interpreter: a hot loop in a function that is
/// still running, or the startup code of a script whose variables the host will read.
/// </summary>
internal sealed class Region(Statement statement, bool isInTry)
{
    private HeatGauge? _gauge;

    public Statement Statement { get; } = statement;

    public bool IsInTry { get; } = isInTry;

    public Func<Activation, Completion>? Compiled { get; private set; }

    /// <summary>Runs the compiled code, if there is any. <see cref="Completion.Unfinished"/> leaves the rest to the interpreter.</summary>
    public Completion TryRun(Activation activation)
    {
        if (_gauge is { IsHot: true })
            Compile(activation.Code);
        return Compiled?.Invoke(activation) ?? Completion.Unfinished;
    }

    public void AddHeat(FunctionBody code, long heat) => (_gauge ??= new HeatGauge(code.Tiering, Statement.Size)).Heat += heat;

    private void Compile(FunctionBody code) => Compiled = _gauge!.Compile(() => RegionCompiler.Compile(code, this)) ?? Compiled;
}
