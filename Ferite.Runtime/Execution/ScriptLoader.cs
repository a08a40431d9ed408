using Microsoft.Scripting;

namespace Ferite.Runtime.Execution;

/// <summary>Does <c>uses</c>, <c>include</c> and <c>eval</c> for one program.</summary>
internal sealed class ScriptLoader(ScriptProgram program)
{
    private const int RememberedEvals = 64;

    private static readonly string[] Extensions = [".fe", ".fec", ".feh"];

    private readonly Dictionary<string, Loaded> _files = [];
    private readonly Dictionary<string, ICompiledScript> _evals = [];
    private bool _hasPreloaded;

    private Engine Engine => program.Engine;

    private PlatformAdaptationLayer Platform => Engine.Language.DomainManager.Platform;

    /// <summary>Brings in what the host asked every program to use.</summary>
    public void Preload(Frame frame)
    {
        if (_hasPreloaded)
            return;
        _hasPreloaded = true;
        foreach (string name in Engine.Preloads)
        {
            if (!Use(frame, name, null))
                throw new CompileException(new SourceText("<preload>", name), new TextSpan(0, name.Length), DiagnosticCode.MissingModule, Engine.NotFound(name));
        }
    }

    /// <summary>Notes that a file is the program's main script, so that no <c>uses</c> loads it again.</summary>
    public void MarkRunning(string path)
    {
        lock (_files)
            _files.TryAdd(Platform.GetFullPath(path), new Loaded("", null));
    }

    /// <summary>Loads a script or module, once. False if there is none of that name.</summary>
    public bool Use(Frame frame, string name, SourceText? importer)
    {
        ModuleDefinition? module = Engine.FindModule(name);
        string? path = module is { YieldsToScripts: false } ? null : Locate(name, importer, Extensions) ?? (module is null ? Locate(name, importer, OtherLanguages.Extensions(Engine)) : null);
        if (module is not null && (path is null || Platform.GetFullPath(path) == importer?.Path))
            return program.Modules.Use(frame, name);
        if (path is null)
            return Path.GetExtension(name) is ".lib" or ".fe" or ".fec" or ".feh" && program.Modules.Use(frame, Path.ChangeExtension(name, null));
        if (IsLoaded(path))
            return true;
        if (OtherLanguages.IsTheirs(Engine, path))
        {
            OtherLanguages.Load(program, path);
            MarkRunning(path);
            return true;
        }

        ScriptFunction startup = Load(frame, path, Read(path));
        if (!Engine.IsDialect099 && !program.IsCheckOnly)
            Start(frame, startup);
        return true;
    }

    public Value Include(Frame frame, Value name)
    {
        if (!name.IsString)
            throw Errors.Fail($"include needs the name of a file, not {Errors.Describe(name)}");
        string path = Locate(name.AsString, frame.Function.Code.Source, Extensions) ?? throw Errors.Fail($"cannot find a script named \"{name.AsString}\"");
        string text = Read(path);
        ScriptFunction? startup;
        lock (_files)
            startup = _files.GetValueOrDefault(Platform.GetFullPath(path)) is { } loaded && loaded.Text == text ? loaded.Startup : null;
        startup ??= AsRuntimeError(() => Load(frame, path, text));
        return Engine.IsDialect099 ? Value.Void : Start(frame, startup);
    }

    public Value Eval(Frame frame, Value code)
    {
        if (!code.IsString)
            throw Errors.Fail($"eval needs a string, not {Errors.Describe(code)}");
        string text = code.AsString;
        return Start(frame, AsRuntimeError(() => CompileEval(frame, text).Link(frame)));
    }

    private static Value Start(Frame frame, ScriptFunction startup)
    {
        frame.Block = null;
        return frame.Checked(startup.Invoke(frame, null, []));
    }

    private static ScriptFunction AsRuntimeError(Func<ScriptFunction> link)
    {
        try
        {
            return link();
        }
        catch (CompileException failure)
        {
            Diagnostic first = failure.Diagnostics[0];
            throw Errors.Fail($"{first.Source.Locate(first.Span.Start)}: {first.Message}");
        }
    }

    private ICompiledScript CompileEval(Frame frame, string text)
    {
        string? path = frame.Function.Code.Source?.Path;
        string key = path + "\0" + text;
        lock (_evals)
        {
            if (_evals.TryGetValue(key, out ICompiledScript? known))
                return known;
            if (_evals.Count >= RememberedEvals)
                _evals.Clear();
            return _evals[key] = Compile(new SourceText("<eval>", text, path));
        }
    }

    private ScriptFunction Load(Frame frame, string path, string text)
    {
        ICompiledScript script = Compile(new SourceText(path, text, Platform.GetFullPath(path)));
        string key = Platform.GetFullPath(path);
        lock (_files)
            _files[key] = new Loaded(text, null);
        ScriptFunction? startup = null;
        try
        {
            return startup = script.Link(frame);
        }
        finally
        {
            lock (_files)
            {
                if (startup is null)
                    _files.Remove(key);
                else
                    _files[key] = new Loaded(text, startup);
            }
        }
    }

    private ICompiledScript Compile(SourceText source)
    {
        ICompiledScript script = Engine.Compiler.Compile(source);
        foreach (Diagnostic warning in script.Warnings)
            Engine.Warn(warning.ToString());
        return script;
    }

    private bool IsLoaded(string path)
    {
        lock (_files)
            return _files.ContainsKey(Platform.GetFullPath(path));
    }

    private string Read(string path)
    {
        using Stream stream = Platform.OpenInputFileStream(path);
        return SourceDecoder.Decode(stream);
    }

    private string? Locate(string name, SourceText? importer, string[] extensions)
    {
        if (name.Length == 0 || name.Contains('\0'))
            return null;
        string current = program.WorkingDirectory == Environment.CurrentDirectory ? "" : program.WorkingDirectory;
        string beside = importer?.Path is { } path ? Path.GetDirectoryName(path) ?? current : current;
        foreach (string folder in (string[])[beside, .. Engine.SearchPaths, current])
        {
            string candidate = Path.Combine(folder, name);
            if (Path.HasExtension(name) && IsReadable(candidate))
                return candidate;
            foreach (string extension in extensions)
            {
                if (IsReadable(candidate + extension))
                    return candidate + extension;
            }
        }

        return null;
    }

    /// <summary>A sandbox must not learn whether any other file exists, nor see its lines in a syntax error.</summary>
    private bool IsReadable(string path) => (!Engine.Policy.IsSandbox || IsScriptInSearchPaths(Platform.GetFullPath(path))) && Platform.FileExists(path);

    private bool IsScriptInSearchPaths(string fullPath) => Extensions.Contains(Path.GetExtension(fullPath)) && Engine.SearchPaths.Any(folder =>
        Path.GetRelativePath(Platform.GetFullPath(folder), fullPath) is var relative
        && !Path.IsPathRooted(relative) && !relative.StartsWith(".." + Path.DirectorySeparatorChar, StringComparison.Ordinal));

    /// <summary>A file's text, and its startup code once it is linked.</summary>
    private sealed record Loaded(string Text, ScriptFunction? Startup);
}
