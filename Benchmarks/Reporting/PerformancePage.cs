using System.Runtime.InteropServices;

namespace Ferite.Benchmarks.Reporting;

/// <summary>Rewrites a group's region of docs/performance.md, and leaves the rest of the page as it is.</summary>
internal static class PerformancePage
{
    public static void Update(string group, Section section, Options options)
    {
        string path = Repository.PathTo("docs", "performance.md"), page = File.ReadAllText(path);
        string opening = $"<!-- {group}: generated -->", closing = $"<!-- end of {group} -->";
        int start = page.IndexOf(opening, StringComparison.Ordinal), end = page.IndexOf(closing, StringComparison.Ordinal);
        if (start < 0 || end < start)
            throw new BenchmarkException($"{path} lacks the lines {opening} and {closing}");

        string picture = "";
        if (section.Chart is { } chart)
        {
            File.WriteAllText(Repository.PathTo("docs", $"performance-{group}.svg"), chart);
            picture = $"![The table below as a chart](performance-{group}.svg)\n\n";
        }

        string command = $"dotnet run -c Release --project Benchmarks -- {group}{(options.IsShort ? " --short" : "")}";
        string region = $"{opening}\n{picture}{section.Markdown}\n{Target.Tabulate(section.Targets)}\nMeasured with `{command}` on {Hardware()}.\n";
        File.WriteAllText(path, page[..start] + region + page[end..]);
    }

    private static string Hardware()
    {
        string? model = File.Exists("/proc/cpuinfo")
            ? File.ReadLines("/proc/cpuinfo").FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':', 2)[1].Trim()
            : Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER");
        return $"{Environment.ProcessorCount} cores of {model ?? "a processor"} ({RuntimeInformation.ProcessArchitecture}), {RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}";
    }
}
