namespace Ferite.Benchmarks.Reporting;

internal sealed record Target(string Subject, string Goal, string Measured, bool Holds)
{
    public static Target AtLeast(string subject, double least, IEnumerable<(string Name, double Ratio)> ratios) =>
        Judge(subject, $"at least {least}x", [.. ratios.OrderBy(named => named.Ratio)], ratio => ratio >= least);

    public static Target AtMost(string subject, double most, IEnumerable<(string Name, double Ratio)> ratios) =>
        Judge(subject, $"at most {most}x", [.. ratios.OrderByDescending(named => named.Ratio)], ratio => ratio <= most);

    public static string Tabulate(IEnumerable<Target> targets)
    {
        var table = new Table(["Target", "Goal", "Measured", "Result"], alignsRight: false);
        foreach (Target target in targets)
            table.Add([target.Subject, target.Goal, target.Measured, target.Holds ? "holds" : "**missed**"]);
        return table.ToString();
    }

    /// <summary>Shows every ratio that misses, or else the worst.</summary>
    private static Target Judge(string subject, string goal, List<(string Name, double Ratio)> worstFirst, Predicate<double> holds)
    {
        int misses = worstFirst.Count(named => !holds(named.Ratio));
        IEnumerable<string> shown = worstFirst.Take(Math.Max(1, misses)).Select(named => Units.Ratio(named.Ratio) + (named.Name.Length > 0 ? $" ({named.Name})" : ""));
        return new Target(subject, goal, string.Join(", ", shown), misses == 0);
    }
}
