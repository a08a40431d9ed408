using Ferite.Compiler.Syntax;

namespace Ferite.Compiler;

/// <summary>The way into the compiler: source text to syntax, and syntax to an analysed script.</summary>
internal sealed class ScriptCompiler(Tiering tiering) : IScriptCompiler
{
    public ICompiledScript Compile(SourceText source) => Compile(source, lastExpressionIsResult: false);

    /// <summary>Throws <see cref="CompileException"/> with every error found.</summary>
    public CompiledScript Compile(SourceText source, bool lastExpressionIsResult)
    {
        try
        {
            return CompileHere(source, lastExpressionIsResult);
        }
        catch (InsufficientExecutionStackException)
        {
            return StackGuard.OnNewStack(() => CompileOnLargeStack(source, lastExpressionIsResult));
        }
    }

    private CompiledScript CompileOnLargeStack(SourceText source, bool lastExpressionIsResult)
    {
        try
        {
            return CompileHere(source, lastExpressionIsResult);
        }
        catch (InsufficientExecutionStackException)
        {
            throw new CompileException(source, default, DiagnosticCode.TooLarge, $"the code is nested more than {TokenReader.MaxNesting} levels deep");
        }
    }

    private CompiledScript CompileHere(SourceText source, bool lastExpressionIsResult)
    {
        var diagnostics = new List<Diagnostic>();
        ScriptSyntax syntax = Parser.Parse(source, commentsNest: !tiering.IsDialect099, allowsOpenEnd: lastExpressionIsResult, diagnostics);
        if (diagnostics.Count > 0)
            throw new CompileException(diagnostics);
        var analyzer = new ScriptAnalyzer(syntax, tiering, diagnostics);
        Declaration[] declarations = analyzer.AnalyzeDeclarations();
        FunctionBody startup = analyzer.AnalyzeStartup(lastExpressionIsResult);
        if (diagnostics.Exists(diagnostic => !diagnostic.IsWarning))
            throw new CompileException([.. diagnostics.Where(diagnostic => !diagnostic.IsWarning).OrderBy(diagnostic => diagnostic.Span.Start)]);
        return new CompiledScript(source, declarations, startup, [.. analyzer.GlobalNames], diagnostics)
        {
            IsExpression = syntax is { Declarations: [], Startup.Statements: [ExpressionStatementSyntax] },
        };
    }
}
