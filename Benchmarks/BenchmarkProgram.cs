using Ferite.Benchmarks.Programs;

namespace Ferite.Benchmarks;

/// <summary>A program that exists in every language. Its <c>run()</c> gives a checksum.</summary>
internal sealed class BenchmarkProgram(string name, Func<long> inCSharp, bool isTypedNumeric = false)
{
    private readonly Lazy<long> _checksum = new(inCSharp);

    public static IReadOnlyList<BenchmarkProgram> All { get; } =
    [
        new("fib", Fib.Run, isTypedNumeric: true),
        new("nbody", NBody.Run, isTypedNumeric: true),
        new("spectral-norm", SpectralNorm.Run, isTypedNumeric: true),
        new("sieve", Sieve.Run, isTypedNumeric: true),
        new("fannkuch", Fannkuch.Run, isTypedNumeric: true),
        new("matrix", Matrix.Run, isTypedNumeric: true),
        new("polymorphism", Polymorphism.Run),
        new("binary-trees", BinaryTrees.Run),
        new("closures", Closures.Run),
        new("word-count", WordCount.Run),
        new("strings", Strings.Run),
        new("regex", Regexes.Run),
        new("exceptions", Exceptions.Run),
        new("method-missing", MethodMissing.Run),
        new("untyped", Untyped.Run),
    ];

    public string Name { get; } = name;

    public Func<long> InCSharp { get; } = inCSharp;

    public bool IsTypedNumeric { get; } = isTypedNumeric;

    public string Source(string extension) => File.ReadAllText(Repository.PathTo("Benchmarks", "Programs", Name + extension));

    public void Check(string engine, long checksum)
    {
        if (checksum != _checksum.Value)
            throw new BenchmarkException($"{Name} gives {checksum} in {engine}, but {_checksum.Value} in C#");
    }
}
