using Microsoft.Scripting.Hosting;

namespace Ferite.Hosting;

/// <summary>Makes ferite engines. Everything after that is the DLR's own hosting API.</summary>
public static class FeriteHost
{
    private const string LanguageName = "ferite";

    /// <summary>Makes an engine in a runtime of its own.</summary>
    /// <param name="options">How scripts run, or null for the defaults.</param>
    /// <returns>The engine.</returns>
    public static ScriptEngine CreateEngine(FeriteOptions? options = null) => CreateRuntime(options).GetEngine(LanguageName);

    /// <summary>Makes a runtime with ferite in it, and any other languages.</summary>
    /// <param name="options">How scripts run, or null for the defaults.</param>
    /// <param name="otherLanguages">Setups such as <c>Python.CreateLanguageSetup(null)</c>.</param>
    /// <returns>The runtime; <c>GetEngine("ferite")</c> gives the engine.</returns>
    public static ScriptRuntime CreateRuntime(FeriteOptions? options = null, params LanguageSetup[] otherLanguages)
    {
        var setup = new ScriptRuntimeSetup();
        setup.LanguageSetups.Add(CreateLanguageSetup(options));
        foreach (LanguageSetup language in otherLanguages)
            setup.LanguageSetups.Add(language);
        return new ScriptRuntime(setup);
    }

    /// <summary>Describes the language, named "ferite" with the extensions .fe, .feh and .fec, for a runtime setup.</summary>
    /// <param name="options">How scripts run, or null for the defaults.</param>
    /// <returns>The setup to add to <see cref="ScriptRuntimeSetup.LanguageSetups"/>.</returns>
    public static LanguageSetup CreateLanguageSetup(FeriteOptions? options = null)
    {
        string[] names = [LanguageName];
        string[] extensions = [".fe", ".feh", ".fec"];
        var setup = new LanguageSetup(typeof(FeriteContext).AssemblyQualifiedName!, LanguageName, names, extensions);
        setup.Options[FeriteContext.OptionsKey] = options ?? new FeriteOptions();
        return setup;
    }
}
