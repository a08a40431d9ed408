namespace Ferite.Runtime;

/// <summary>The limits that a host can put on a run.</summary>
public enum FeriteLimit
{
    /// <summary>The run took too long.</summary>
    Time,

    /// <summary>The host cancelled the run.</summary>
    Cancellation,

    /// <summary>The run made too many calls and loop iterations.</summary>
    Steps,

    /// <summary>The run held too much memory.</summary>
    Memory,

    /// <summary>Calls were nested too deeply.</summary>
    CallDepth,
}

/// <summary>A run was stopped by one of its limits. Scripts cannot catch it, and the engine stays usable.</summary>
public sealed class FeriteLimitException : FeriteException
{
    internal FeriteLimitException(FeriteLimit limit, string message)
        : base(message) => Limit = limit;

    /// <summary>The limit that was reached.</summary>
    public FeriteLimit Limit { get; }
}
