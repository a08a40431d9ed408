using System.Dynamic;
using System.Linq.Expressions;
using System.Text;
using Ferite.Compiler;
using Ferite.Compiler.Tiers;
using Ferite.Runtime.Interop.Clr;
using Ferite.Runtime.Interop.Dynamic;

namespace Ferite.Hosting;

/// <summary>The language as the DLR sees it.</summary>
internal sealed class FeriteContext : LanguageContext
{
    public const string OptionsKey = "ferite";

    private readonly ScriptCompiler _compiler;
    private readonly bool _isCompileOnly;
    private readonly Dictionary<string, Scope> _scopesByPath = [];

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
        Engine = new Engine(this, _compiler, new ModuleCatalog(options).Find)
        {
            Policy = new ClrPolicy(options.Sandbox, options.Sandbox ? [.. options.AllowedTypes] : []),
            IsDialect099 = isDialect099,
            ShowsWarnings = options.ShowWarnings,
            OwnsProcess = options.OwnsProcess,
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
            if (sourceUnit.Kind == SourceCodeKind.Expression && !script.IsExpression && !script.IsEmpty)
                throw new CompileException(source, new TextSpan(0, source.Text.Length), DiagnosticCode.Syntax, "expected one expression, but found statements");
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

    public override Scope CreateScope() => new(new ProgramStorage(NewProgram()));

    /// <summary>The scope in which a file was last run, so that <c>UseFile</c> runs it only once.</summary>
    public override Scope? GetScope(string path)
    {
        lock (_scopesByPath)
            return _scopesByPath.GetValueOrDefault(DomainManager.Platform.GetFullPath(path));
    }

    public void NoteScope(string fullPath, Scope scope)
    {
        lock (_scopesByPath)
            _scopesByPath[fullPath] = scope;
    }

    public override void ScopeSetVariable(Scope scope, string name, object? value)
    {
        if (StorageOf(scope) is { } storage)
            storage.Set(name, value);
        else
            base.ScopeSetVariable(scope, name, value);
    }

    public override bool ScopeTryGetVariable(Scope scope, string name, out dynamic? value) => (object)scope.Storage switch
    {
        ProgramStorage storage => storage.TryGet(name, compact: false, out value),
        ScopeStorage storage => storage.TryGetValue(name, ignoreCase: false, out value),
        _ => base.ScopeTryGetVariable(scope, name, out value),
    };

    public override dynamic? ScopeGetVariable(Scope scope, string name) =>
        ScopeTryGetVariable(scope, name, out object? value) ? value : throw new MissingMemberException($"The scope has no variable '{name}'.");

    public override T ScopeGetVariable<T>(Scope scope, string name)
    {
        object? value = ScopeGetVariable(scope, name);
        return value is T exact ? exact : Operations.ConvertTo<T>(value);
    }

    public override int ExecuteProgram(SourceUnit program)
    {
        try
        {
            // As statements, a script has no result but what it returns: a last line of `n = 3;` is no exit status.
            return CreateSnippet(program.GetCode(), program.Path, SourceCodeKind.Statements).Execute() is long status ? (int)status : 0;
        }
        catch (FeriteExitException exit)
        {
            return exit.ExitCode;
        }
    }

    public override TService? GetService<TService>(params object?[] args)
        where TService : class =>
        typeof(TService) == typeof(TokenizerService) ? (TService)(object)new FeriteTokenizer(!Engine.IsDialect099) : base.GetService<TService>(args);

    public override GetMemberBinder CreateGetMemberBinder(string name, bool ignoreCase) => Engine.StandardBinders.GetMember(name, ignoreCase);

    public override SetMemberBinder CreateSetMemberBinder(string name, bool ignoreCase) => Engine.StandardBinders.SetMember(name, ignoreCase);

    public override DeleteMemberBinder CreateDeleteMemberBinder(string name, bool ignoreCase) => Engine.StandardBinders.DeleteMember(name);

    public override InvokeMemberBinder CreateCallBinder(string name, bool ignoreCase, CallInfo callInfo) => Engine.StandardBinders.InvokeMember(name, ignoreCase, callInfo);

    public override InvokeBinder CreateInvokeBinder(CallInfo callInfo) => Engine.StandardBinders.Invoke(callInfo);

    public override CreateInstanceBinder CreateCreateBinder(CallInfo callInfo) => Engine.StandardBinders.CreateInstance(callInfo);

    public override UnaryOperationBinder CreateUnaryOperationBinder(ExpressionType operation) => Engine.StandardBinders.Unary(operation);

    public override BinaryOperationBinder CreateBinaryOperationBinder(ExpressionType operation) => Engine.StandardBinders.Binary(operation);

    public override ConvertBinder CreateConvertBinder(Type toType, bool? explicitCast) => Engine.StandardBinders.Convert(toType, explicitCast ?? false);

    public override IList<string> GetMemberNames(object? obj) => ObjectDescriptions.MemberNames(obj);

    public override bool IsCallable(object? obj) => PythonObjects.OperationsFor(Engine, obj)?.IsCallable(obj) ?? ObjectDescriptions.IsCallable(obj);

    public override IList<string> GetCallSignatures(object? obj) => PythonObjects.OperationsFor(Engine, obj)?.GetCallSignatures(obj) ?? ObjectDescriptions.CallSignatures(obj);

    public override string GetDocumentation(object? obj) => PythonObjects.OperationsFor(Engine, obj)?.GetDocumentation(obj) ?? ObjectDescriptions.Documentation(obj);

    public override string FormatObject(DynamicOperations operations, object? obj) => Engine.PlainOperations.Format(obj);

    public override IList<DynamicStackFrame> GetStackFrames(Exception exception) => ObjectDescriptions.StackFrames(exception);

    public override void GetExceptionMessage(Exception exception, out string message, out string errorTypeName)
    {
        message = exception.Message;
        errorTypeName = exception is FeriteException error ? error.Raised?.Class.FullName ?? error.InnerException?.GetType().Name ?? "Error" : exception.GetType().Name;
    }

    /// <summary>The program that lives in a scope. A scope with the host's own storage gets one on first use.</summary>
    public ScriptProgram ProgramOf(Scope scope) => StorageOf(scope) is { } storage && storage.Program.Engine == Engine
        ? storage.Program
        : ((ProgramExtension)(scope.GetExtension(ContextId) ?? scope.SetExtension(ContextId, CreateScopeExtension(scope)))).Program;

    public override ScopeExtension CreateScopeExtension(Scope scope)
    {
        ScriptProgram program = NewProgram();
        program.Globals.Mirror = new ScopeMirror(this, scope, program);
        return new ProgramExtension(scope, program);
    }

    public override void SetSearchPaths(ICollection<string> paths) => Engine.SearchPaths = Copy(paths);

    /// <summary>Scripts are also looked for in the working directory, and <c>UseFile</c> refuses an empty list.</summary>
    public override ICollection<string> GetSearchPaths() => Engine.SearchPaths is [] && !Engine.Policy.IsSandbox ? [Engine.WorkingDirectory ?? "."] : [.. Engine.SearchPaths];

    public override string FormatException(Exception exception) => exception switch
    {
        FeriteException error => error.Report(),
        SyntaxErrorException error when SyntaxErrors.ReportOf(error) is { } report => report,
        SyntaxErrorException { SourcePath: { } path } error => $"{path}:{error.Line}:{error.Column}: error: {error.Message}",
        _ => "error: " + exception.Message,
    };

    public override void Shutdown() => Engine.Shutdown();

    private static ProgramStorage? StorageOf(Scope scope) => (object)scope.Storage as ProgramStorage;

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
