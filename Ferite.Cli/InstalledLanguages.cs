using Ferite.Cli.Languages;
using Ferite.Hosting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Cli;

/// <summary>The languages that come with the command, besides ferite.</summary>
internal static class InstalledLanguages
{
    /// <summary>Named by text, so that a language's assemblies are loaded only if a script uses it.</summary>
    public static LanguageSetup[] Setups() =>
    [
        new("IronPython.Runtime.PythonContext, IronPython", "IronPython", (string[])["IronPython", "Python", "py"], (string[])[".py"])
        {
            // Without it, a runaway recursion in Python overflows the stack and ends the process.
            Options = { ["RecursionLimit"] = 1000 },
        },
        new("Ferite.Languages.Fype.FypeContext, Ferite.Languages.Fype", "Fype", (string[])["Fype"], (string[])[".fy"]),
        new("Ferite.Languages.Scribble.ScribbleContext, Ferite.Languages.Scribble", "Scribble", (string[])["Scribble"], (string[])[".sc"]),
    ];

    /// <summary>The engine that runs the script named on the command line.</summary>
    public static ScriptEngine EngineFor(ScriptRuntime runtime, string script, FeriteOptions options) =>
        script.EndsWith(".fy", StringComparison.OrdinalIgnoreCase) || script.EndsWith(".sc", StringComparison.OrdinalIgnoreCase)
            ? SiblingEngine.Configure(runtime.GetEngineByFileExtension(Path.GetExtension(script)), script, options)
            : runtime.GetEngine("ferite");
}
