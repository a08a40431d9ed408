using Ferite.Compiler.Checking;
using Ferite.Library;
using Microsoft.Scripting.Hosting;
using Microsoft.Scripting.Hosting.Providers;

namespace Ferite.Hosting;

/// <summary>
/// Finds the faults of a script, and of the scripts it uses, without running anything. The options of the source's
/// engine apply: its modules, search paths, preloads, dialect and sandbox. Checks may run on many threads at once.
/// </summary>
public static class FeriteChecker
{
    /// <summary>Checks a script as a whole program, as <c>ferite --check</c> does.</summary>
    /// <param name="source">A script made by a ferite engine.</param>
    /// <returns>The errors and warnings, in the order of the text.</returns>
    public static IReadOnlyList<FeriteDiagnostic> Check(ScriptSource source) => Run(RequestFor(source));

    /// <summary>Checks a script that will run in a scope with variables of these names. They may hold anything.</summary>
    /// <param name="source">A script made by a ferite engine.</param>
    /// <param name="hostVariables">The names of the variables that the host will set.</param>
    /// <returns>The errors and warnings, in the order of the text.</returns>
    public static IReadOnlyList<FeriteDiagnostic> Check(ScriptSource source, IEnumerable<string> hostVariables)
    {
        ArgumentNullException.ThrowIfNull(hostVariables);
        return Run(RequestFor(source) with { HostNames = hostVariables.ToHashSet() });
    }

    /// <summary>Checks a script that will run in a scope, with all that the host and earlier scripts have put there.</summary>
    /// <param name="source">A script made by a ferite engine.</param>
    /// <param name="scope">The scope. The check does not change it.</param>
    /// <returns>The errors and warnings, in the order of the text.</returns>
    public static IReadOnlyList<FeriteDiagnostic> Check(ScriptSource source, ScriptScope scope)
    {
        ArgumentNullException.ThrowIfNull(scope);
        CheckRequest request = RequestFor(source);
        ScriptProgram program = ContextOf(source.Engine).ProgramOf(HostingHelpers.GetScope(scope));
        return Run(request with { HostNames = scope.GetVariableNames().ToHashSet(), ModulesInUse = program.Modules });
    }

    internal static CheckRequest RequestFor(ScriptEngine engine, SourceText source) => new(ContextOf(engine).Engine, source, [.. StandardModules.Names]);

    private static CheckRequest RequestFor(ScriptSource source)
    {
        ArgumentNullException.ThrowIfNull(source);
        string? path = source.Path is { Length: > 0 } named && named[0] != '<' ? ContextOf(source.Engine).DomainManager.Platform.GetFullPath(named) : null;
        return RequestFor(source.Engine, new SourceText(source.Path ?? "<string>", source.GetCode(), path)) with { AllowsOpenEnd = source.Kind != SourceCodeKind.Statements };
    }

    private static FeriteContext ContextOf(ScriptEngine source) =>
        HostingHelpers.GetLanguageContext(source) as FeriteContext ?? throw new ArgumentException("The script was not made by a ferite engine.", nameof(source));

    private static FeriteDiagnostic[] Run(CheckRequest request) => [.. ScriptChecker.Check(request).Diagnostics.Select(found => new FeriteDiagnostic(found))];
}
