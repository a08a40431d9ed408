namespace Ferite.Benchmarks;

/// <summary>A reason why nothing can be reported: a bad argument, a missing tool or a wrong result.</summary>
internal sealed class BenchmarkException(string message) : Exception(message);
