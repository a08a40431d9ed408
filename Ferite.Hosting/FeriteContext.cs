using System.Text;
using Ferite.Compiler;
using Ferite.Compiler.Tiers;
using Ferite.Library;

namespace Ferite.Hosting;

/// <summary>The language as the DLR sees it.</summary>
internal sealed class FeriteContext : LanguageContext
{
    public const string OptionsKey = "ferite";

    private readonly ScriptCompiler _compiler;
    private readonly bool _isCompileOnly;

    public FeriteContext(ScriptDomainManager manager, IDictionary<string, object> settings)
        : base(manager)
    {
        FeriteOptions options = settings.TryGetValue(OptionsKey, out object? given) && given is FeriteOptions own ? own : new FeriteOptions();
        bool isDialect099 = options.Dialect == FeriteDialect.Version099;
        Tiering tiering = options.Compilation switch
        {
            FeriteCompilation.Eager => Tiering.Eager,
            FeriteCompilation.Never => Tiering.Never,
            _ => Tiering.Adaptive,
        };
        Limits? limits = LimitsOf(options);
        _compiler = new ScriptCompiler(tiering with { IsDialect099 = isDialect099, HasLimits = limits is not null, CountsSteps = limits?.MaxSteps is not null });
        _isCompileOnly = options.CompileOnly;
        Engine = new Engine(this, _compiler, StandardModules.Find)
        {
            IsDialect099 = isDialect099,
            ShowsWarnings = options.ShowWarnings,
            Arguments = Copy(options.Arguments),
            Preloads = Copy(options.Preload),
            SearchPaths = Copy(options.SearchPaths),
            WorkingDirectory = options.WorkingDirectory is { } folder ? Path.GetFullPath(folder) : null,
            Limits = limits,
        };
    }

    public Engine Engine { get; }

    public override Version LanguageVersion => new(1, 1);

    public override Encoding DefaultEncoding => Encoding.UTF8;

    public override ScriptCode? CompileSourceCode(SourceUnit sourceUnit, CompilerOptions options, ErrorSink errorSink)
    {
        string? path = sourceUnit.Path is { Length: > 0 } named && named[0] != '<' ? DomainManager.Platform.GetFullPath(named) : null;
        var source = new SourceText(sourceUnit.Path ?? "<string>", sourceUnit.GetCode(), path);
        try
        {
            CompiledScript script = _compiler.Compile(source, lastExpressionIsResult: sourceUnit.Kind != SourceCodeKind.Statements);
            sourceUnit.CodeProperties = script.IsEmpty ? ScriptCodeParseResult.Empty : ScriptCodeParseResult.Complete;
            bool isListening = errorSink != ErrorSink.Default;
            if (isListening)
                SyntaxErrors.Report(script.Warnings, sourceUnit, errorSink);
            return new FeriteScriptCode(this, sourceUnit, script, path, hasUnreportedWarnings: !isListening);
        }
        catch (CompileException failure)
        {
            sourceUnit.CodeProperties = SyntaxErrors.Classify(failure);
            if (errorSink == ErrorSink.Default)
                throw SyntaxErrors.ToException(failure);
            SyntaxErrors.Report(failure.Diagnostics, sourceUnit, errorSink);
            return null;
        }
    }

    public override SourceCodeReader GetSourceReader(Stream stream, Encoding defaultEncoding, string? path) =>
        defaultEncoding.CodePage == Encoding.UTF8.CodePage
            ? new SourceCodeReader(new StringReader(SourceDecoder.Decode(stream)), defaultEncoding)
            : base.GetSourceReader(stream, defaultEncoding, path);

    public override Scope CreateScope()
    {
        ScriptProgram program = NewProgram();
        var scope = new Scope(new GlobalsDictionary(program));
        scope.SetExtension(ContextId, new ProgramExtension(scope, program));
        return scope;
    }

    /// <summary>The program that lives in a scope. A scope with the host's own storage gets one on first use.</summary>
    public ScriptProgram ProgramOf(Scope scope) => ((ProgramExtension)(scope.GetExtension(ContextId) ?? scope.SetExtension(ContextId, CreateScopeExtension(scope)))).Program;

    public override ScopeExtension CreateScopeExtension(Scope scope)
    {
        ScriptProgram program = NewProgram();
        program.Globals.Mirror = new ScopeMirror(this, scope, program);
        return new ProgramExtension(scope, program);
    }

    public override void SetSearchPaths(ICollection<string> paths) => Engine.SearchPaths = Copy(paths);

    public override ICollection<string> GetSearchPaths() => [.. Engine.SearchPaths];

    public override string FormatException(Exception exception) => exception switch
    {
        FeriteException error => error.Report(),
        SyntaxErrorException error when SyntaxErrors.ReportOf(error) is { } report => report,
        _ => "error: " + exception.Message,
    };

    public override void Shutdown() => Engine.Shutdown();

    private static Limits? LimitsOf(FeriteOptions options) =>
        options is { Timeout: null, MaxSteps: null, MaxMemory: null, MaxCallDepth: null, CancellationToken.CanBeCanceled: false }
            ? null
            : new Limits(options.Timeout, options.MaxSteps, options.MaxMemory, options.MaxCallDepth, () => options.CancellationToken);

    private static string[] Copy(ICollection<string> strings)
    {
        string[] copy = new string[strings.Count];
        strings.CopyTo(copy, 0);
        return copy;
    }

    private ScriptProgram NewProgram() => new(Engine) { IsCheckOnly = _isCompileOnly };

    private sealed class ProgramExtension(Scope scope, ScriptProgram program) : ScopeExtension(scope)
    {
        public ScriptProgram Program { get; } = program;
    }
}
