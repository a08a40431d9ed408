namespace Ferite.Runtime.Execution;

/// <summary>What an engine allows each call from its host. An engine with no limits has none of these, and its code has no checks.</summary>
internal sealed record Limits(TimeSpan? Timeout, long? MaxSteps, long? MaxMemory, int? MaxCallDepth, Func<CancellationToken>? Cancellation);
