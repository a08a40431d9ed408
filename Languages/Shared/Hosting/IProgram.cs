namespace Ferite.Languages.Hosting;

/// <summary>A compiled script. It holds no state of a run, so it may run in any number of scopes at once.</summary>
internal interface IProgram
{
    IReadOnlyList<Diagnostic> Warnings { get; }

    /// <summary>Gives the script's result; an exit status is a <see cref="long"/>.</summary>
    object? Run(Scope scope);
}
