namespace Ferite.PublicApi.Tests.Support;

/// <summary>Runs a function body in every compilation mode, cold and then hot, and requires one result of them all.</summary>
internal static class Tiers
{
    // Past the point at which calls to .NET stop going through reflection.
    private const int HotCalls = 700;

    public static string Run(string body, Func<FeriteOptions, ScriptScope> prepare, string declarations = "", int calls = HotCalls)
    {
        string script = $$"""
            uses "clr";
            {{declarations}}
            function probe() { {{body}} }
            string first = "" + probe();
            for (number round = 1; round < {{calls}}; round++) {
                string again = "" + probe();
                if (again != first) return "call " + round + " gave " + again + " after " + first;
            }
            return first;
            """;
        string[] results = [.. Enum.GetValues<FeriteCompilation>().Select(mode =>
        {
            ScriptScope scope = prepare(new FeriteOptions { Compilation = mode });
            return scope.Engine.Execute<string>(script, scope);
        })];
        Assert.That(results, Is.All.EqualTo(results[0]));
        return results[0];
    }

    /// <summary>The message of the error that a function body raises.</summary>
    public static string Failure(string body, Func<FeriteOptions, ScriptScope> prepare, string declarations = "") =>
        Run($"iferr {{ {body} }} fix {{ return err.str; }} return \"nothing was raised\";", prepare, declarations, calls: 4);
}
