using Ferite.Languages.Hosting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Languages.Fype;

/// <summary>Makes Fype engines. Everything after that is the DLR's own hosting API.</summary>
public static class FypeHost
{
    /// <summary>Makes an engine in a runtime of its own.</summary>
    /// <param name="options">How scripts run, or null for the defaults.</param>
    /// <returns>The engine.</returns>
    public static ScriptEngine CreateEngine(EngineOptions? options = null) => SiblingContext.EngineOf(CreateLanguageSetup(options));

    /// <summary>Describes the language, named "Fype" with the extension .fy, for a runtime setup.</summary>
    /// <param name="options">How scripts run, or null for the defaults.</param>
    /// <returns>The setup to add to <see cref="ScriptRuntimeSetup.LanguageSetups"/>.</returns>
    public static LanguageSetup CreateLanguageSetup(EngineOptions? options = null) => SiblingContext.Setup(typeof(FypeContext), "Fype", ".fy", options);
}
