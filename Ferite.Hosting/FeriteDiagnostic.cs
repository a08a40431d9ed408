namespace Ferite.Hosting;

/// <summary>An error or a warning that <see cref="FeriteChecker"/> found.</summary>
public sealed class FeriteDiagnostic
{
    internal FeriteDiagnostic(Diagnostic found)
    {
        SourceLocation LocationOf(int offset) => new(offset, found.Source.LineOf(offset), found.Source.ColumnOf(offset));
        int length = found.Source.Text.Length;
        Path = found.Source.Name;
        Span = new SourceSpan(LocationOf(Math.Min(found.Span.Start, length)), LocationOf(Math.Min(found.Span.End, length)));
        Severity = found.IsWarning ? Severity.Warning : Severity.Error;
        Code = $"FE{(int)found.Code}";
        Message = found.Message;
    }

    /// <summary>The script that has the fault, which may be one that the checked script uses.</summary>
    public string Path { get; }

    /// <summary>Where the fault is. Lines and columns count from 1; an index counts each line end as one character.</summary>
    public SourceSpan Span { get; }

    /// <summary><see cref="Severity.Error"/> or <see cref="Severity.Warning"/>.</summary>
    public Severity Severity { get; }

    /// <summary>The kind of fault, such as <c>FE1301</c>. Codes never change their meaning.</summary>
    public string Code { get; }

    /// <summary>What is wrong, and the remedy if one is known.</summary>
    public string Message { get; }

    /// <summary>The line that <c>ferite --check</c> prints.</summary>
    /// <returns>Text of the form <c>file:line:col: error FE1234: message</c>.</returns>
    public override string ToString() => $"{Path}:{Span.Start.Line}:{Span.Start.Column}: {(Severity == Severity.Warning ? "warning" : "error")} {Code}: {Message}";
}
