using Ferite.Runtime.Modules;

namespace Ferite.Compiler.Checking;

/// <summary>A script to check, and the surroundings in which it would run.</summary>
/// <param name="Engine">Supplies modules, search paths, the dialect and the sandbox. The check does not change it.</param>
/// <param name="Source">The script.</param>
/// <param name="StandardModules">The names of the modules to suggest.</param>
internal sealed record CheckRequest(Engine Engine, SourceText Source, IReadOnlyList<string> StandardModules)
{
    public string[] SearchPaths { get; init; } = Engine.SearchPaths;

    /// <summary>Whether the script's last expression may go without its semicolon.</summary>
    public bool AllowsOpenEnd { get; init; }

    /// <summary>What is in the host's scope; null if the script is a whole program, whose variables nobody reads afterwards.</summary>
    public IReadOnlySet<string>? HostNames { get; init; }

    /// <summary>The modules that earlier scripts in the host's scope have used.</summary>
    public ProgramModules? ModulesInUse { get; init; }

    /// <summary>By full path, text that stands in for what is on disk.</summary>
    public IReadOnlyDictionary<string, SourceText> Unsaved { get; init; } = new Dictionary<string, SourceText>();

    public Probe? Probe { get; init; }

    /// <summary>The request for a main script as the command runs it, which also searches that script's folder.</summary>
    public CheckRequest ForMain(SourceText main) =>
        this with { Source = main, AllowsOpenEnd = false, SearchPaths = Path.GetDirectoryName(main.Path) is { } folder ? [.. SearchPaths, folder] : SearchPaths };
}
