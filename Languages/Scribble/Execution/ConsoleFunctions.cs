using Ferite.Languages.Execution;

namespace Ferite.Languages.Scribble.Execution;

/// <summary>The manual calls these through both <c>console</c> and <c>sys</c>.</summary>
internal static class OutputFunctions
{
    public static void Log(ScriptRun run, Site site, string? text) => Write(run, site, text);

    public static void Write(ScriptRun run, Site site, string? text) => run.Output.Write(Faults.NotNil(site, text));
}

internal static class InputFunctions
{
    public static string ReadLine(ScriptRun run) => run.ReadLine() ?? "";
}
