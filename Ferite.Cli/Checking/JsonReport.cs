using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Ferite.Cli.Checking;

/// <summary>The report of <c>ferite --check --json</c>: one array of objects.</summary>
internal static class JsonReport
{
    // The report is not for a web page, so quotes and accents stay readable.
    private static readonly JsonSerializerOptions Format = new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Of(IEnumerable<Finding> findings) => new JsonArray([.. findings.Select(Entry)]).ToJsonString(Format) + "\n";

    private static JsonNode Entry(Finding finding) => new JsonObject
    {
        ["file"] = finding.File,
        ["line"] = finding.Line,
        ["column"] = finding.Column,
        ["endLine"] = finding.EndLine,
        ["endColumn"] = finding.EndColumn,
        ["severity"] = finding.SeverityName,
        ["code"] = finding.Code,
        ["message"] = finding.Message,
    };
}
