namespace Ferite.Benchmarks.Programs;

internal static class WordCount
{
    public static long Run()
    {
        string[] syllables = ["ka", "lo", "mi", "ren", "tu", "vash", "e", "dor", "pi", "sul", "an", "gro", "hy"];
        var counts = new Dictionary<string, long>();
        long seed = 1;
        for (int i = 0; i < 400000; i++)
        {
            seed = seed * 16807 % 2147483647;
            string word = syllables[seed % 13] + syllables[seed % 12] + syllables[seed % 11];
            counts[word] = counts.GetValueOrDefault(word) + 1;
        }

        return counts.Sum(entry => entry.Key.Length * entry.Value * entry.Value);
    }
}
