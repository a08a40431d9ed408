using Ferite.Hosting;
using Microsoft.Scripting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Checking.Tests.Support;

/// <summary>Checks and runs short scripts, which have the console module preloaded.</summary>
internal static class Checks
{
    /// <summary>Stands in a script just before the place that a test is about.</summary>
    public const string Mark = "»";

    public static ScriptSource Source(string script, FeriteOptions options = null)
    {
        ScriptEngine engine = FeriteHost.CreateEngine(options ?? new FeriteOptions { Preload = { "console" }, ShowWarnings = false });
        engine.Runtime.IO.SetOutput(Stream.Null, TextWriter.Null);
        return engine.CreateScriptSourceFromString(script.Replace(Mark, ""), SourceCodeKind.Statements);
    }

    public static IReadOnlyList<FeriteDiagnostic> Faults(string script) => [.. FeriteChecker.Check(Source(script)).Where(found => found.Code is not ("FE1401" or "FE1402"))];

    public static string[] Codes(IEnumerable<FeriteDiagnostic> diagnostics) => [.. diagnostics.Select(found => found.Code)];

    public static void ExpectOnly(IReadOnlyList<FeriteDiagnostic> diagnostics, string script, Severity severity, string code, string message)
    {
        Assert.That(diagnostics, Has.Count.EqualTo(1), string.Join('\n', diagnostics));
        FeriteDiagnostic found = diagnostics[0];
        Assert.That((found.Severity, found.Code, found.Span.Start.Index), Is.EqualTo((severity, code, script.IndexOf(Mark, StringComparison.Ordinal))), found.ToString());
        Assert.That(found.Message, Does.Contain(message));
    }
}
