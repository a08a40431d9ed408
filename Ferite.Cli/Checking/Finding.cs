using Ferite.Hosting;
using Microsoft.Scripting;

namespace Ferite.Cli.Checking;

/// <summary>One entry of the checker's report.</summary>
internal sealed record Finding(string File, int Line, int Column, int EndLine, int EndColumn, bool IsError, string Code, string Message)
{
    public string SeverityName => IsError ? "error" : "warning";

    public static Finding Of(FeriteDiagnostic found, string file) =>
        new(file, found.Span.Start.Line, found.Span.Start.Column, found.Span.End.Line, found.Span.End.Column, found.Severity != Severity.Warning, found.Code, found.Message);

    public static Finding Unreadable(string file, string cause) => new(file, 1, 1, 1, 1, IsError: true, "FE1006", $"cannot read the file: {cause}");

    /// <summary>Always one line, whatever is in the name of a file or module.</summary>
    public override string ToString() =>
        string.Concat($"{File}:{Line}:{Column}: {SeverityName} {Code}: {Message}".Select(character => char.IsControl(character) ? '?' : character));
}
