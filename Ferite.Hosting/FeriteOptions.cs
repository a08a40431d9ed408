namespace Ferite.Hosting;

/// <summary>How an engine runs scripts. The engine reads these once, when it starts.</summary>
public sealed class FeriteOptions
{
    /// <summary>Which manual wins where the 0.99 and 1.0 manuals conflict.</summary>
    public FeriteDialect Dialect { get; set; }

    /// <summary>When code is compiled to machine code.</summary>
    public FeriteCompilation Compilation { get; set; }

    /// <summary>What scripts see as <c>argv</c>.</summary>
    public IList<string> Arguments { get; init; } = [];

    /// <summary>Folders in which <c>uses</c> and <c>include</c> look, after the folder of the importing script.</summary>
    public IList<string> SearchPaths { get; init; } = [];

    /// <summary>Modules and scripts that every program uses before its first line.</summary>
    public IList<string> Preload { get; init; } = [];

    /// <summary>
    /// The host's own modules, by the names that <c>uses</c> takes. Each is a <see cref="Type"/>, for its static methods and
    /// constants, or an object, for its instance methods too. Scripts see a namespace named after the class, with the
    /// methods marked <see cref="FeriteFunctionAttribute"/>, or with all public ones if none is marked.
    /// </summary>
    public IDictionary<string, object> Modules { get; init; } = new Dictionary<string, object>();

    /// <summary>
    /// Denies scripts all but the pure modules, the console, <see cref="Modules"/>, scripts under <see cref="SearchPaths"/>,
    /// the public members of objects handed in (reflection aside) and <see cref="AllowedTypes"/>.
    /// </summary>
    public bool Sandbox { get; set; }

    /// <summary>The .NET types that a sandboxed script may name after <c>uses "clr"</c>.</summary>
    public IList<Type> AllowedTypes { get; init; } = [];

    /// <summary>The working directory in which each program starts. By default it is the process's.</summary>
    public string? WorkingDirectory { get; set; }

    /// <summary>
    /// Says that the process exists only to run scripts, as the <c>ferite</c> command does. They may then replace it,
    /// end it from any thread and change its user, and their child processes share its terminal.
    /// </summary>
    public bool OwnsProcess { get; set; }

    /// <summary>Whether warnings are written to the runtime's error stream. True by default.</summary>
    public bool ShowWarnings { get; set; } = true;

    /// <summary>Makes running a script only compile and link it, with all that it uses. No script code runs.</summary>
    public bool CompileOnly { get; set; }

    /// <summary>How long each call from the host may take.</summary>
    public TimeSpan? Timeout { get; set; }

    /// <summary>How many calls and loop iterations each call from the host may make.</summary>
    public long? MaxSteps { get; set; }

    /// <summary>How many bytes each call from the host may add to the live heap.</summary>
    public long? MaxMemory { get; set; }

    /// <summary>How deeply script functions may call each other.</summary>
    public int? MaxCallDepth { get; set; }

    /// <summary>
    /// Stops running scripts when it is cancelled. If the engine starts with a token that can be cancelled, it reads
    /// this again at each call from the host, so a host may put a fresh token here for the next run.
    /// </summary>
    public CancellationToken CancellationToken { get; set; }
}

/// <summary>The versions of the language. Each accepts the syntax of all of them.</summary>
public enum FeriteDialect
{
    /// <summary>The 1.0 manual, with the additions of 1.1.</summary>
    Standard,

    /// <summary>The 0.99 manual.</summary>
    Version099,
}

/// <summary>When code is compiled. Scripts give the same results in every mode.</summary>
public enum FeriteCompilation
{
    /// <summary>Functions and loops are compiled once they have run long enough to repay it.</summary>
    Adaptive,

    /// <summary>Functions and loops are compiled as soon as they have run once.</summary>
    Eager,

    /// <summary>Scripts are only interpreted.</summary>
    Never,
}
