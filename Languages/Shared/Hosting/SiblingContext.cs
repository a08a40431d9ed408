using System.Collections.Concurrent;
using System.Dynamic;
using System.Text;
using Ferite.Hosting;
using Ferite.Languages.Execution;
using Ferite.Runtime.Execution;
using Microsoft.Scripting.Hosting;

namespace Ferite.Languages.Hosting;

/// <summary>All that the DLR asks of a language, but for compiling.</summary>
internal abstract class SiblingContext(ScriptDomainManager manager, IDictionary<string, object> settings) : LanguageContext(manager)
{
    private const string OptionsKey = "options";

    private readonly ConcurrentDictionary<string, Scope> _scopesByPath = [];

    public EngineOptions EngineOptions { get; } = settings.TryGetValue(OptionsKey, out object? given) && given is EngineOptions own ? own : new EngineOptions();

    public override Encoding DefaultEncoding => Encoding.UTF8;

    public static LanguageSetup Setup(Type context, string name, string extension, EngineOptions? options)
    {
        var setup = new LanguageSetup(context.AssemblyQualifiedName!, name, [name], [extension]);
        if (options is not null)
            setup.Options[OptionsKey] = options;
        return setup;
    }

    public static ScriptEngine EngineOf(LanguageSetup language) => new ScriptRuntime(new ScriptRuntimeSetup { LanguageSetups = { language } }).GetEngine(language.Names[0]);

    public ScriptRun StartRun() => new(EngineOptions, DomainManager.SharedIO);

    public override ScriptCode? CompileSourceCode(SourceUnit sourceUnit, CompilerOptions options, ErrorSink errorSink)
    {
        string? path = sourceUnit.Path is { Length: > 0 } named && named[0] != '<' ? DomainManager.Platform.GetFullPath(named) : null;
        var source = new SourceText(sourceUnit.Path ?? "<string>", sourceUnit.GetCode(), path);
        bool isListening = errorSink != ErrorSink.Default;
        try
        {
            IProgram program = StackGuard.OnNewStack(() => Compile(source, sourceUnit.Kind));
            sourceUnit.CodeProperties = string.IsNullOrWhiteSpace(source.Text) ? ScriptCodeParseResult.Empty : ScriptCodeParseResult.Complete;
            if (isListening)
                Report(program.Warnings);
            return new ProgramCode(this, sourceUnit, program, hasUnreportedWarnings: !isListening);
        }
        catch (CompileException failure)
        {
            sourceUnit.CodeProperties = SyntaxErrors.Classify(failure);
            if (!isListening)
                throw SyntaxErrors.ToException(failure);
            Report(failure.Diagnostics);
            return null;
        }

        void Report(IReadOnlyList<Diagnostic> diagnostics)
        {
            foreach (IGrouping<SourceText, Diagnostic> file in diagnostics.GroupBy(diagnostic => diagnostic.Source))
                SyntaxErrors.Report([.. file], file.Key == source ? sourceUnit : CreateSnippet(file.Key.Text, file.Key.Name, SourceCodeKind.File), errorSink);
        }
    }

    public override SourceCodeReader GetSourceReader(Stream stream, Encoding defaultEncoding, string? path) =>
        defaultEncoding.CodePage == Encoding.UTF8.CodePage
            ? new SourceCodeReader(new StringReader(SourceDecoder.Decode(stream)), defaultEncoding)
            : base.GetSourceReader(stream, defaultEncoding, path);

    /// <summary>The scope in which a file was last run, so that <c>UseFile</c> runs it only once.</summary>
    public override Scope? GetScope(string path) => _scopesByPath.GetValueOrDefault(DomainManager.Platform.GetFullPath(path));

    public void NoteScope(string path, Scope scope) => _scopesByPath[DomainManager.Platform.GetFullPath(path)] = scope;

    // The DLR's own storage is reached directly: the general way compiles a call site for each name.
    public override void ScopeSetVariable(Scope scope, string name, object? value)
    {
        if ((object)scope.Storage is ScopeStorage storage)
            storage.SetValue(name, ignoreCase: false, value);
        else
            base.ScopeSetVariable(scope, name, value);
    }

    public override bool ScopeTryGetVariable(Scope scope, string name, out dynamic? value) =>
        (object)scope.Storage is ScopeStorage storage ? storage.TryGetValue(name, ignoreCase: false, out value) : base.ScopeTryGetVariable(scope, name, out value);

    public void ScopeRemoveVariable(Scope scope, string name)
    {
        if ((object)scope.Storage is ScopeStorage storage)
            storage.DeleteValue(name, ignoreCase: false);
        else
            Operations.RemoveMember(scope, name);
    }

    public override ConvertBinder CreateConvertBinder(Type toType, bool? explicitCast) => new NumberConvertBinder(toType, base.CreateConvertBinder(toType, explicitCast));

    public override bool IsCallable(object? obj) => obj is Callable or Delegate;

    public override int ExecuteProgram(SourceUnit program) => program.Execute() is long status ? (int)status : 0;

    public override TService? GetService<TService>(params object?[] args)
        where TService : class => EngineOptions as TService ?? base.GetService<TService>(args);

    public override ICollection<string> GetSearchPaths() => [.. EngineOptions.SearchPaths];

    public override void SetSearchPaths(ICollection<string> paths)
    {
        EngineOptions.SearchPaths.Clear();
        foreach (string path in paths)
            EngineOptions.SearchPaths.Add(path);
    }

    public override string FormatException(Exception exception) => exception switch
    {
        ScriptException error => error.Report,
        SyntaxErrorException error when SyntaxErrors.ReportOf(error) is { } report => report,
        _ => "error: " + exception.Message,
    };

    /// <summary>Throws <see cref="CompileException"/> for a faulty script. It runs on a large stack of its own.</summary>
    protected abstract IProgram Compile(SourceText source, SourceCodeKind kind);
}
