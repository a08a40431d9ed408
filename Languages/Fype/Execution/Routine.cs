namespace Ferite.Languages.Fype.Execution;

/// <summary>A procedure, or a function: the body of a function opens a scope of its own.</summary>
internal sealed record Routine(string Name, Script Script, Chunk Body)
{
    public Value Run(Process process) => Body.Run(process.UnitOf(Script));
}
