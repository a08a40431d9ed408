using Ferite.Hosting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Cli;

/// <summary>The languages that come with the command, besides ferite.</summary>
internal static class InstalledLanguages
{
    /// <summary>Named by text, so that a language's assemblies are loaded only if a script uses it.</summary>
    public static LanguageSetup[] Setups() =>
        [new LanguageSetup("IronPython.Runtime.PythonContext, IronPython", "IronPython", (string[])["IronPython", "Python", "py"], (string[])[".py"])];

    /// <summary>The engine that runs the script named on the command line.</summary>
    public static ScriptEngine EngineFor(ScriptRuntime runtime, string script, FeriteOptions options) => runtime.GetEngine("ferite");
}
