using Ferite.Languages.Hosting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Languages.Scribble;

/// <summary>Makes Scribble engines. Everything after that is the DLR's own hosting API.</summary>
public static class ScribbleHost
{
    /// <summary>Makes an engine in a runtime of its own.</summary>
    /// <param name="options">How scripts run, or null for the defaults.</param>
    /// <returns>The engine.</returns>
    public static ScriptEngine CreateEngine(EngineOptions? options = null) => SiblingContext.EngineOf(CreateLanguageSetup(options));

    /// <summary>Describes the language, named "Scribble" with the extension .sc, for a runtime setup.</summary>
    /// <param name="options">How scripts run, or null for the defaults.</param>
    /// <returns>The setup to add to <see cref="ScriptRuntimeSetup.LanguageSetups"/>.</returns>
    public static LanguageSetup CreateLanguageSetup(EngineOptions? options = null) => SiblingContext.Setup(typeof(ScribbleContext), "Scribble", ".sc", options);
}
