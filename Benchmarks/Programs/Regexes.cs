using System.Text.RegularExpressions;

namespace Ferite.Benchmarks.Programs;

internal static class Regexes
{
    private static readonly Regex Address = new(@"([a-z0-9]+)@([a-z0-9]+)\.example", RegexOptions.Compiled);
    private static readonly Regex Failure = new("status=5[0-9][0-9]", RegexOptions.Compiled);
    private static readonly Regex Digits = new("[0-9]+", RegexOptions.Compiled);

    public static long Run()
    {
        string[] lines = [.. Enumerable.Range(0, 200).Select(i => $"2024-{i % 12 + 1}-{i % 28 + 1} user{i}@host{i % 9}.example GET /page/{i * 37} status={(i % 10 == 0 ? 503 : 200)}")];
        long total = 0;
        for (int round = 0; round < 100; round++)
        {
            foreach (string line in lines)
            {
                Match found = Address.Match(line);
                total += found.Groups[1].Value.Length + found.Groups[2].Value.Length;
                if (Failure.IsMatch(line))
                    total += 1000;
                total += Digits.Replace(line, "#").Length;
            }
        }

        return total;
    }
}
