namespace Ferite.Runtime.Diagnostics;

/// <summary>An error or warning found before a script runs.</summary>
internal sealed record Diagnostic(SourceText Source, TextSpan Span, DiagnosticCode Code, string Message, bool IsWarning = false)
{
    public string Headline => $"{Source.Locate(Span.Start)}: {(IsWarning ? "warning" : "error")}: {Message}";

    public override string ToString() => Headline + "\n" + Excerpt.Of(Source, Span);
}
