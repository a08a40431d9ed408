using Ferite.Compiler.Syntax;
using PlatformAdaptationLayer = Microsoft.Scripting.PlatformAdaptationLayer;

namespace Ferite.Compiler.Checking;

/// <summary>
/// All the scripts of a program share their names, so one part of it may use what only its importer brings in.
/// A script that lacks names is therefore checked again as part of the programs nearby that load it.
/// </summary>
internal sealed class Importers(CheckRequest request)
{
    private const int FoldersUp = 2;
    private const int MaxPrograms = 8;
    private const int MaxFilesInFolder = 500;

    private readonly PlatformAdaptationLayer _platform = request.Engine.Language.DomainManager.Platform;
    private readonly Dictionary<string, SourceText[]> _folders = [];

    /// <summary>Gives the result with the fewest errors in the script itself.</summary>
    public static CheckResult Reconsider(CheckRequest request, CheckResult alone, Func<ProgramModel, SourceText, CheckResult> check)
    {
        SourceText part = request.Source;
        if (part.Path is null || request.Engine.Policy.IsSandbox || !(alone.Diagnostics.Any(LacksName) || request.Probe is { Symbol: null }))
            return alone;

        int Errors(CheckResult result) => result.Diagnostics.Count(diagnostic => !diagnostic.IsWarning);
        HashSet<string?> used = [.. alone.Model!.Scripts.Select(script => script.Syntax.Source.Path)];
        var unsaved = new Dictionary<string, SourceText>(request.Unsaved) { [part.Path] = part };
        CheckResult best = alone;
        foreach (SourceText main in new Importers(request).Find(part))
        {
            ProgramModel model = ScriptReader.Read(request.ForMain(main) with { Unsaved = unsaved });

            // What a program includes as it runs comes after all that it uses.
            if (!model.Scripts.Exists(script => script.Syntax.Source == part))
                Imports.Use(model, main, new Identifier(part.Path, default));
            CheckResult whole = check(model, part);
            whole = whole with { Diagnostics = [.. whole.Diagnostics.Where(diagnostic => used.Contains(diagnostic.Source.Path))] };
            if (Errors(whole) < Errors(best) || request.Probe is not null)
                best = whole;
        }

        return best;
    }

    private static bool LacksName(Diagnostic diagnostic) =>
        diagnostic.Code is DiagnosticCode.UnknownName or DiagnosticCode.UnknownMember or DiagnosticCode.BadDeclaration or DiagnosticCode.MissingModule;

    /// <summary>The scripts that load a script, and those that load them.</summary>
    private List<SourceText> Find(SourceText part)
    {
        List<SourceText> found = [part];
        for (int i = 0; i < found.Count && found.Count <= MaxPrograms; i++)
        {
            string path = found[i].Path!;
            found.AddRange([.. Near(path).Where(script => !found.Exists(known => known.Path == script.Path) && Loads(script, path))]);
        }

        return [.. found.Skip(1).Take(MaxPrograms)];
    }

    private IEnumerable<SourceText> Near(string path)
    {
        string? folder = Path.GetDirectoryName(path);
        for (int up = 0; up <= FoldersUp && folder is not null; up++, folder = Path.GetDirectoryName(folder))
        {
            foreach (SourceText script in _folders.TryGetValue(folder, out SourceText[]? known) ? known : _folders[folder] = ScriptsIn(folder))
                yield return script;
        }
    }

    private SourceText[] ScriptsIn(string folder)
    {
        string[] paths = OrNull(() => _platform.GetFileSystemEntries(folder, "*.fe*", includeFiles: true, includeDirectories: false)) ?? [];
        return [.. paths.Where(path => Path.GetExtension(path) is ".fe" or ".feh" or ".fec").Order(StringComparer.Ordinal).Take(MaxFilesInFolder).Select(Read).OfType<SourceText>()];
    }

    private SourceText? Read(string path) => request.Unsaved.GetValueOrDefault(path) ?? OrNull(() =>
    {
        // A pipe or a device has no length, and opening one could wait for ever.
        var file = new FileInfo(path);
        if (file.Exists && (file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file).Length is 0 or > Parser.MaxLength)
            return null;
        using Stream stream = _platform.OpenInputFileStream(path);
        return new SourceText(path, SourceDecoder.Decode(stream), path);
    });

    /// <summary>Whether a script names a file in <c>uses</c>, or includes that file or something from its folder.</summary>
    private bool Loads(SourceText script, string path)
    {
        string folder = Path.GetDirectoryName(script.Path)!;
        string relative = Path.GetRelativePath(folder, path).Replace('\\', '/');
        string? subfolder = Path.GetDirectoryName(relative) is { Length: > 0 } inner && inner[0] != '.' ? inner.Replace('\\', '/') + "/" : null;
        if (!script.Text.Contains(Path.GetFileNameWithoutExtension(path), StringComparison.Ordinal) && !(subfolder is not null && script.Text.Contains(subfolder, StringComparison.Ordinal)))
            return false;

        string? keyword = null;
        foreach (Token token in new Lexer(script.Text, commentsNest: !request.Engine.IsDialect099).ReadAll())
        {
            keyword = token.Is("uses") || token.Is("include") ? token.Text : token.Is(";") ? null : keyword;
            string text = (token.Kind == TokenKind.Template ? string.Join('*', token.Parts.Select(part => part.Text)) : token.Text).Replace("./", "", StringComparison.Ordinal);
            bool namesFile = text == relative.Replace("./", "", StringComparison.Ordinal) || text == Path.ChangeExtension(relative, null).Replace("./", "", StringComparison.Ordinal);
            bool namesFolder = subfolder is not null && (text.EndsWith(subfolder, StringComparison.Ordinal) || text.Contains(subfolder + "*", StringComparison.Ordinal));
            if ((keyword is not null && namesFile) || (keyword == "include" && namesFolder))
                return true;
        }

        return false;
    }

    /// <summary>A neighbour that cannot be read is no fault of the script being checked.</summary>
    private static T? OrNull<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            return null;
        }
    }
}
