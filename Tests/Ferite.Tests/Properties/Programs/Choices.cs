using CsCheck;

namespace Ferite.Tests.Properties.Programs;

internal sealed class Choices(PCG source)
{
    public int Below(int count) => (int)source.Next((uint)count);

    public int Between(int least, int most) => least + Below(most - least + 1);

    public bool Percent(int chance) => Below(100) < chance;

    public T Of<T>(params IReadOnlyList<T> options) => options[Below(options.Count)];

    /// <summary>Runs one option, by weight. An option that gives null is not possible just now, and another is tried.</summary>
    public string Weighted(params (int Weight, Func<string> Write)[] options)
    {
        while (true)
        {
            int point = Below(options.Sum(option => option.Weight));
            if (options.First(option => (point -= option.Weight) < 0).Write() is { } text)
                return text;
        }
    }
}
