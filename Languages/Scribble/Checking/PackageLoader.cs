using Ferite.Languages.Scribble.Execution;
using Ferite.Languages.Scribble.Syntax;
using Ferite.Languages.Syntax;

namespace Ferite.Languages.Scribble.Checking;

/// <summary>Parses a script and all that it imports, each file once. Packages may import each other.</summary>
internal sealed class PackageLoader(PlatformAdaptationLayer platform, EngineOptions options)
{
    private readonly List<Package> _packages = [];
    private readonly Dictionary<string, Package> _byPath = [];

    /// <summary>The script's own package comes first.</summary>
    public List<Package> LoadAll(SourceText script)
    {
        Add(script);
        for (int next = 0; next < _packages.Count; next++)
        {
            Package importer = _packages[next];
            foreach (ImportSyntax import in importer.Syntax.Imports)
            {
                importer.RequireUnused(import.Name);
                importer.Imports[import.Name.Text] = Import(importer, import.Path);
            }
        }

        return _packages;
    }

    private Package Add(SourceText source)
    {
        var package = new Package(source, Parser.Parse(source));
        _packages.Add(package);
        if (source.Path is not null)
            _byPath[source.Path] = package;
        return package;
    }

    private Package Import(Package importer, Token path) => path.Text switch
    {
        "console" => Package.Standard("console", typeof(OutputFunctions), typeof(InputFunctions)),
        "sys" => Package.Standard("sys", typeof(OutputFunctions), typeof(SysFunctions)),
        _ => ImportFile(importer, path),
    };

    private Package ImportFile(Package importer, Token path)
    {
        string file = path.Text.EndsWith(".sc", StringComparison.OrdinalIgnoreCase) ? path.Text : path.Text + ".sc";
        string[] folders = [Path.GetDirectoryName(importer.Source.Path) ?? ".", .. options.SearchPaths];
        string found = folders.Select(folder => Path.Combine(folder, file)).Where(platform.FileExists).Select(platform.GetFullPath).FirstOrDefault(IsAllowed)
            ?? throw importer.Error(path, $"cannot find the package \"{path.Text}\"{(options.Sandbox ? " in the folders that the sandbox allows" : "")}", DiagnosticCode.MissingModule);
        if (_byPath.TryGetValue(found, out Package? loaded))
            return loaded;
        try
        {
            using Stream content = platform.OpenInputFileStream(found);
            string name = Path.IsPathRooted(importer.Source.Name) ? found : Path.GetRelativePath(platform.CurrentDirectory, found);
            return Add(new SourceText(name, SourceDecoder.Decode(content), found));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw importer.Error(path, $"cannot read the package \"{path.Text}\": {failure.Message}", DiagnosticCode.MissingModule);
        }
    }

    private bool IsAllowed(string fullPath) =>
        !options.Sandbox || options.SearchPaths.Any(folder => IsInside(fullPath, Path.TrimEndingDirectorySeparator(platform.GetFullPath(folder))));

    // A link could lead out of the folder.
    private static bool IsInside(string? path, string folder) =>
        path == folder || (path is not null && new FileInfo(path).LinkTarget is null && IsInside(Path.GetDirectoryName(path), folder));
}
