using Microsoft.Scripting;
using Microsoft.Scripting.Runtime;

namespace Ferite.Runtime.Execution;

/// <summary>Loads a file of another language in the runtime, for <c>uses</c>.</summary>
internal static class OtherLanguages
{
    /// <summary>The extensions of the runtime's other languages. Asking loads none of them.</summary>
    public static string[] Extensions(Engine engine)
    {
        DlrConfiguration configuration = engine.Language.DomainManager.Configuration;
        return engine.Policy.IsSandbox ? [] : [.. configuration.GetFileExtensions().Except(configuration.GetFileExtensions(engine.Language), StringComparer.OrdinalIgnoreCase)];
    }

    public static bool IsTheirs(Engine engine, string path) =>
        Path.GetExtension(path) is not (".fe" or ".fec" or ".feh") and var extension && Extensions(engine).Contains(extension, StringComparer.OrdinalIgnoreCase);

    /// <summary>Runs the file in a scope of its own, and gives the program that scope under the file's name.</summary>
    public static void Load(ScriptProgram program, string path)
    {
        ScriptDomainManager manager = program.Engine.Language.DomainManager;
        LanguageContext language = manager.GetLanguageByExtension(Path.GetExtension(path));
        string fullPath = manager.Platform.GetFullPath(path);
        string folder = Path.GetDirectoryName(fullPath) ?? "";
        if (language.GetSearchPaths() is { Count: > 0 } paths && !paths.Contains(folder))
            language.SetSearchPaths([folder, .. paths]);
        ScriptCode code = language.CreateFileUnit(fullPath).Compile();
        Scope scope = code.CreateScope();
        if (!program.IsCheckOnly)
            code.Run(scope);
        program.Globals.Declare(Cell.Constant(Path.GetFileNameWithoutExtension(path), Value.Of(scope)));
    }
}
