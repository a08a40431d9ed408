namespace Ferite.Languages;

/// <summary>
/// How a Fype or Scribble engine runs scripts. The engine reads these at each compilation and each call from the host;
/// <c>engine.GetService&lt;EngineOptions&gt;()</c> gives the ones in use.
/// </summary>
public sealed class EngineOptions
{
    /// <summary>Folders in which Scribble's <c>import</c> looks, after the folder of the importing file.</summary>
    public IList<string> SearchPaths { get; init; } = [];

    /// <summary>Confines Scribble's <c>import</c> to files under <see cref="SearchPaths"/>. Nothing else in either language opens a file.</summary>
    public bool Sandbox { get; set; }

    /// <summary>Whether warnings are written to the runtime's error stream. True by default.</summary>
    public bool ShowWarnings { get; set; } = true;

    /// <summary>Makes running a script only compile it.</summary>
    public bool CompileOnly { get; set; }

    /// <summary>Makes it a compile error for a Scribble script to have no <c>main</c>.</summary>
    public bool RequireMain { get; set; }

    /// <summary>How long each call from the host may take.</summary>
    public TimeSpan? Timeout { get; set; }

    /// <summary>How many calls and loop iterations each call from the host may make.</summary>
    public long? MaxSteps { get; set; }

    /// <summary>How many bytes each call from the host may add to the live heap.</summary>
    public long? MaxMemory { get; set; }

    /// <summary>Stops running scripts when it is cancelled.</summary>
    public CancellationToken CancellationToken { get; set; }
}
