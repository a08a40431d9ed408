using Ferite.Runtime.Patterns;
using Microsoft.Scripting.Runtime;

namespace Ferite.Runtime.Execution;

/// <summary>What all the programs of one <c>ScriptEngine</c> share.</summary>
internal sealed class Engine(LanguageContext language, IScriptCompiler compiler, Func<string, ModuleDefinition?> findModule)
{
    private PatternCache? _patterns;

    public LanguageContext Language { get; } = language;

    public IScriptCompiler Compiler { get; } = compiler;

    public bool IsDialect099 { get; init; }

    public bool ShowsWarnings { get; init; }

    /// <summary>Whether the process exists only to run the script, which may then change or end it.</summary>
    public bool OwnsProcess { get; init; }

    /// <summary>The value of <c>argv</c>.</summary>
    public string[] Arguments { get; init; } = [];

    /// <summary>What every program uses before its own first line.</summary>
    public string[] Preloads { get; init; } = [];

    public string[] SearchPaths { get; set; } = [];

    /// <summary>The folder in which each program starts, or null for the process's.</summary>
    public string? WorkingDirectory { get; init; }

    public Limits? Limits { get; init; }

    public required ClrPolicy Policy { get; init; }

    public ClrOperators Operators => field ??= new ClrOperators(Policy);

    public PlainOperations PlainOperations => field ??= new PlainOperations(this);

    public StandardBinders StandardBinders => field ??= new StandardBinders(PlainOperations);

    public IndexSites IndexSites => field ??= new IndexSites(PlainOperations);

    /// <summary>What scripts have opened and not closed. Shutdown disposes of it, after the destructors have run.</summary>
    public WeakList<IDisposable> Resources { get; } = new();

    public Destructors Destructors { get; } = new();

    public ScriptOutput Output => field ??= new ScriptOutput(Language.DomainManager.SharedIO);

    public PatternCache Patterns => _patterns ??= new PatternCache();

    public ModuleDefinition? FindModule(string name) => Policy.IsSandbox ? findModule(name)?.PureParts() : findModule(name);

    /// <summary>Why <c>uses</c> has found nothing of a name.</summary>
    public string NotFound(string name) =>
        !Policy.IsSandbox ? $"cannot find a module or script named \"{name}\""
        : findModule(name) is not null ? $"the module \"{name}\" is not available in a sandbox"
        : $"cannot find a module or script named \"{name}\"; a sandbox has only the ferite scripts under its search paths";

    public void Warn(string text)
    {
        if (ShowsWarnings)
            Output.WriteError(text + "\n");
    }

    /// <summary>Warns about the line that a frame is running.</summary>
    public void Warn(Frame frame, string message) =>
        Warn((frame.Function.Code.Source is { } source ? source.Locate(frame.Position - 1) + ": " : "") + "warning: " + message);

    public void Shutdown()
    {
        try
        {
            // The destructors share one budget: with one each, a script could buy time by making objects.
            using Budget? budget = Limits is null ? null : new Budget(Limits).Hold();
            Destructors.RunAll(budget);
        }
        catch (FeriteLimitException reached) when (reached.Limit == FeriteLimit.Cancellation)
        {
            // A host that cancels and then shuts down wants no more script code run, and no second exception.
        }
        finally
        {
            CloseResources();
        }
    }

    public void CloseResources()
    {
        foreach (IDisposable resource in Resources.Snapshot())
            resource.Dispose();
    }
}
