using Ferite.Compiler;

namespace Ferite.Hosting;

/// <summary>A compiled script, which may run in any number of scopes at once.</summary>
internal sealed class FeriteScriptCode(FeriteContext context, SourceUnit sourceUnit, CompiledScript script, string? path, bool hasUnreportedWarnings)
    : ScriptCode(sourceUnit)
{
    private bool _hasUnreportedWarnings = hasUnreportedWarnings;

    public override object? Run(Scope scope)
    {
        ReportWarnings();
        ScriptProgram program = context.ProgramOf(scope);
        using var call = new HostCall(program);
        try
        {
            if (path is not null)
                program.Loader.MarkRunning(path);
            if (path is not null && SourceUnit.Kind == SourceCodeKind.File)
                context.NoteScope(path, scope);
            if (program.Engine.Preloads.Length > 0)
                program.Loader.Preload(call.Frame);
            Value result = script.Run(call.Frame);
            program.AfterStartup?.Invoke(call.Frame);
            if (SourceUnit.Kind == SourceCodeKind.InteractiveCode && !result.IsVoid)
                program.Engine.Output.Write(TextForm.Quoted(call.Frame, result), endLine: true);
            return Boundary.ToObject(program, result);
        }
        catch (CompileException failure)
        {
            throw SyntaxErrors.ToException(failure);
        }
        catch (Exception exception) when (call.Wrap(exception) is { } wrapped)
        {
            throw wrapped;
        }
    }

    /// <summary>Compiling has no side effects, so warnings that no listener took wait for the first run.</summary>
    private void ReportWarnings()
    {
        if (!_hasUnreportedWarnings)
            return;
        _hasUnreportedWarnings = false;
        foreach (Diagnostic warning in script.Warnings)
            context.Engine.Warn(warning.ToString());
    }
}
