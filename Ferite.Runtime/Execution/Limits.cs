using System.Globalization;

namespace Ferite.Runtime.Execution;

/// <summary>What an engine allows each call from its host. An engine with no limits has none of these, and its code has no checks.</summary>
internal sealed record Limits(TimeSpan? Timeout, long? MaxSteps, long? MaxMemory, int? MaxCallDepth, Func<CancellationToken>? Cancellation)
{
    public static string TimeExceeded(TimeSpan timeout) =>
        string.Create(CultureInfo.InvariantCulture, $"the time limit of {timeout.TotalSeconds:0.###} s was exceeded");

    public string MessageFor(FeriteLimit limit) => limit switch
    {
        FeriteLimit.Time => TimeExceeded(Timeout!.Value),
        FeriteLimit.Steps => string.Create(CultureInfo.InvariantCulture, $"the limit of {MaxSteps} steps was exceeded"),
        FeriteLimit.Memory => string.Create(CultureInfo.InvariantCulture, $"the memory limit of {MaxMemory / 1048576.0:0.###} MB was exceeded"),
        FeriteLimit.CallDepth => string.Create(CultureInfo.InvariantCulture, $"the limit of {MaxCallDepth} nested calls was exceeded"),
        _ => "the script was cancelled",
    };
}
