namespace Ferite.Runtime.Diagnostics;

/// <summary>A script could not be compiled or linked. Hosts get it as the DLR's <c>SyntaxErrorException</c>.</summary>
internal sealed class CompileException(IReadOnlyList<Diagnostic> diagnostics) : Exception(diagnostics[0].Headline)
{
    public CompileException(SourceText source, TextSpan span, DiagnosticCode code, string message)
        : this([new Diagnostic(source, span, code, message)])
    {
    }

    public IReadOnlyList<Diagnostic> Diagnostics { get; } = diagnostics;
}
