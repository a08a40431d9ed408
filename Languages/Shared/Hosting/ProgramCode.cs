using Ferite.Runtime.Execution;

namespace Ferite.Languages.Hosting;

/// <summary>A compiled script as the DLR sees it.</summary>
internal sealed class ProgramCode(SiblingContext context, SourceUnit sourceUnit, IProgram program, bool hasUnreportedWarnings) : ScriptCode(sourceUnit)
{
    private bool _hasUnreportedWarnings = hasUnreportedWarnings;

    public override object? Run(Scope scope)
    {
        ReportWarnings();
        if (context.EngineOptions.CompileOnly)
            return null;
        if (SourceUnit is { Kind: SourceCodeKind.File, Path: { } path })
            context.NoteScope(path, scope);
        return program.Run(scope);
    }

    /// <summary>Compiling has no side effects, so warnings that no listener took wait for the first run.</summary>
    private void ReportWarnings()
    {
        bool callerHidesWarnings = ScriptThread.Current.LastEntry.Function is { Program.Engine.ShowsWarnings: false };
        if (!_hasUnreportedWarnings || !context.EngineOptions.ShowWarnings || callerHidesWarnings)
            return;
        _hasUnreportedWarnings = false;
        foreach (Diagnostic warning in program.Warnings)
            new ScriptOutput(context.DomainManager.SharedIO).WriteError(warning.ToString(), endLine: true);
    }
}
