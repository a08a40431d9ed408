namespace Ferite.Hosting;

/// <summary>Turns the compiler's diagnostics into the DLR's forms of them.</summary>
internal static class SyntaxErrors
{
    private const string ReportKey = "ferite.report";

    /// <summary>The exception describes the first error, and carries the text of them all.</summary>
    public static SyntaxErrorException ToException(CompileException failure)
    {
        Diagnostic first = failure.Diagnostics[0];
        var exception = new SyntaxErrorException(
            first.Message, first.Source.Name, first.Source.Text, first.Source.LineAt(first.Span.Start), SpanOf(first), (int)first.Code, Severity.FatalError);
        exception.Data[ReportKey] = string.Join('\n', failure.Diagnostics);
        return exception;
    }

    public static string? ReportOf(SyntaxErrorException exception) => exception.Data[ReportKey] as string;

    public static void Report(IReadOnlyList<Diagnostic> diagnostics, SourceUnit source, ErrorSink sink)
    {
        foreach (Diagnostic diagnostic in diagnostics)
            sink.Add(source, diagnostic.Message, SpanOf(diagnostic), (int)diagnostic.Code, diagnostic.IsWarning ? Severity.Warning : Severity.Error);
    }

    public static ScriptCodeParseResult Classify(CompileException failure) => failure.Diagnostics[0].Code switch
    {
        DiagnosticCode.Incomplete => ScriptCodeParseResult.IncompleteStatement,
        DiagnosticCode.IncompleteToken => ScriptCodeParseResult.IncompleteToken,
        _ => ScriptCodeParseResult.Invalid,
    };

    private static SourceSpan SpanOf(Diagnostic diagnostic) => new(LocationOf(diagnostic.Source, diagnostic.Span.Start), LocationOf(diagnostic.Source, diagnostic.Span.End));

    private static SourceLocation LocationOf(SourceText source, int offset)
    {
        offset = Math.Min(offset, source.Text.Length);
        return new SourceLocation(offset, source.LineOf(offset), source.ColumnOf(offset));
    }
}
