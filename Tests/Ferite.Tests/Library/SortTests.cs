using Ferite.Hosting;
using Ferite.Tests.Support;

namespace Ferite.Tests.Library;

public class SortTests
{
    private static readonly Dictionary<string, Func<Random, string>> Elements = new()
    {
        ["small integers"] = random => $"{random.Next(-20, 20)}",
        ["wide integers"] = random => $"{random.NextInt64(long.MinValue + 1, long.MaxValue) >> random.Next(60)}",
        ["reals"] = random => FormattableString.Invariant($"{random.Next(-400, 400) / 8.0:F3}"),
        ["mixed numbers"] = random => $"{random.Next(-20, 20)}{(random.Next(2) == 0 ? ".0" : "")}",
    };

    public static IEnumerable<string> Kinds() => Elements.Keys;

    [Test]
    public void NumbersSortStablyAndDescendingIsTheReverse([ValueSource(nameof(Kinds))] string kind, [Values(3, 100, 1500)] int count, [Values] bool isDescending)
    {
        var random = new Random(count);
        string[] numbers = [.. Enumerable.Range(0, count).Select(_ => Elements[kind](random))];
        decimal ValueAt(int position) => decimal.Parse(numbers[position], System.Globalization.CultureInfo.InvariantCulture);
        IEnumerable<int> expected = Enumerable.Range(0, count).OrderBy(ValueAt);

        string literal = string.Join(", ", numbers.Select((number, position) => $"'{position}' => {number}"));
        string output = TestEngine.Run($"Console.print(Array.sort([{literal}], {(isDescending ? 1 : 0)}).keys().join(' '));");
        Assert.That(output, Is.EqualTo(string.Join(' ', isDescending ? expected.Reverse() : expected)));
    }

    [Test]
    public void ABlockThatContradictsItselfLosesNoElement(
        [Values("1", "-1", "Math.rand() % 3 - 1", "'text'")] string answer,
        [Values(FeriteCompilation.Never, FeriteCompilation.Eager)] FeriteCompilation compilation)
    {
        string script = $$"""
            uses "math";
            array numbers;
            for (number i = 0; i < 700; i++) numbers[] = i;
            array shuffled = numbers.sort() using (a, b) { return {{answer}}; };
            Console.print(shuffled.sort() == numbers);
            """;
        Assert.That(TestEngine.Run(script, new FeriteOptions { Compilation = compilation }), Is.EqualTo("true"));
    }
}
