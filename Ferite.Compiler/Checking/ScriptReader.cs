using Ferite.Compiler.Syntax;

namespace Ferite.Compiler.Checking;

/// <summary>
/// Takes the compiler's place behind the runtime's loader, so that <c>uses</c> finds the same files as in a run.
/// Unlike the compiler it goes on after an error, and what it links has no startup code to run.
/// </summary>
internal sealed class ScriptReader : IScriptCompiler
{
    private ProgramModel? _model;

    private ProgramModel Model => _model!;

    /// <summary>Declares a script and all that it uses.</summary>
    public static ProgramModel Read(CheckRequest request)
    {
        var reader = new ScriptReader();
        Engine real = request.Engine;
        var engine = new Engine(real.Language, reader, real.FindModule)
        {
            Policy = real.Policy,
            IsDialect099 = real.IsDialect099,
            SearchPaths = request.SearchPaths,
            WorkingDirectory = real.WorkingDirectory,
        };
        var program = new ScriptProgram(engine) { IsCheckOnly = true };
        ProgramModel model = reader._model = new ProgramModel(request, new Frame(ScriptThread.Current, null).Enter(program.HostFunction));

        foreach (string module in request.StandardModules.Where(name => request.ModulesInUse?.IsUsed(name) == true))
            program.Modules.Use(model.Frame, module);
        foreach (string name in real.Preloads)
            Imports.Use(model, new SourceText("<preload>", name), new Identifier(name, new TextSpan(0, name.Length)));
        if (request.Source.Path is { } path)
            program.Loader.MarkRunning(path);
        reader.Declare(request.Source, request.AllowsOpenEnd);
        return model;
    }

    public ICompiledScript Compile(SourceText source) =>
        new Unlinked(this, source.Path is { } path && Model.Request.Unsaved.TryGetValue(path, out SourceText? unsaved) ? unsaved : source);

    private void Declare(SourceText source, bool allowsOpenEnd)
    {
        var diagnostics = new List<Diagnostic>();
        Tiering tiering = Tiering.Never with { IsDialect099 = Model.Program.Engine.IsDialect099 };
        ScriptSyntax syntax;
        try
        {
            syntax = Parser.Parse(source, commentsNest: !tiering.IsDialect099, allowsOpenEnd, diagnostics);
        }
        catch (CompileException failure)
        {
            diagnostics = [.. failure.Diagnostics];
            syntax = new ScriptSyntax(source, [], new BlockSyntax(default, []));
        }

        var script = new LoadedScript(syntax, IsWellFormed: diagnostics.Count == 0);
        Model.Scripts.Add(script);
        Model.Diagnostics.AddRange(diagnostics);
        if (!script.IsWellFormed)
            Model.Facts.NoteUnseenCode();

        var analyzer = new ScriptAnalyzer(syntax, tiering, script.IsWellFormed ? Model.Diagnostics : []);
        Declaration[] declarations = analyzer.AnalyzeDeclarations();
        analyzer.AnalyzeStartup(lastExpressionIsResult: false);
        new Declarer(Model, script).DeclareAll(declarations);
    }

    private sealed class Unlinked(ScriptReader reader, SourceText source) : ICompiledScript
    {
        public IReadOnlyList<Diagnostic> Warnings => [];

        public ScriptFunction Link(Frame frame)
        {
            reader.Declare(source, allowsOpenEnd: false);
            return frame.Program.HostFunction;
        }
    }
}
