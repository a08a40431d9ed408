using Ferite.Hosting;
using Ferite.Languages;
using Microsoft.Scripting.Hosting;

namespace Ferite.Cli.Languages;

/// <summary>Applies the command line to a Fype or Scribble engine.</summary>
internal static class SiblingEngine
{
    public static ScriptEngine Configure(ScriptEngine engine, string script, FeriteOptions given)
    {
        string? refused = given switch
        {
            { Preload.Count: > 0 } => "--preload",
            { Dialect: not FeriteDialect.Standard } => "--dialect",
            { Compilation: not FeriteCompilation.Adaptive } => "--compile",
            _ => null,
        };
        if (refused is not null)
            throw new UsageException($"{refused} is for ferite scripts, not for {engine.Setup.DisplayName}");

        engine.SetSearchPaths([.. given.SearchPaths, Path.GetDirectoryName(Path.GetFullPath(script))!]);
        EngineOptions options = engine.GetService<EngineOptions>();
        options.Sandbox = given.Sandbox;
        options.ShowWarnings = given.ShowWarnings;
        options.CompileOnly = given.CompileOnly;
        options.RequireMain = !given.CompileOnly;
        options.Timeout = given.Timeout;
        options.MaxSteps = given.MaxSteps;
        options.MaxMemory = given.MaxMemory;
        options.CancellationToken = given.CancellationToken;
        return engine;
    }
}
