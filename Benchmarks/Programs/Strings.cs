using System.Globalization;
using System.Text;

namespace Ferite.Benchmarks.Programs;

internal static class Strings
{
    public static long Run() => Enumerable.Range(5000, 12).Sum(records => Scan(Build(records)));

    private static string Build(int records)
    {
        var text = new StringBuilder();
        for (int i = 0; i < records; i++)
            text.Append(CultureInfo.InvariantCulture, $"item{i},{i * 7 % 1000};");
        return text.ToString();
    }

    private static long Scan(string text)
    {
        long total = 0;
        for (int i = 0, start = 0; i < text.Length; i++)
        {
            if (text[i] == ',')
            {
                total += i - start;
                start = i + 1;
            }
            else if (text[i] == ';')
            {
                total += long.Parse(text.AsSpan(start..i), CultureInfo.InvariantCulture);
                start = i + 1;
            }
        }

        return total;
    }
}
