using Ferite.Runtime.Diagnostics;
using Microsoft.Scripting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Cli.Checking;

/// <summary>All that can be checked of a script in another language: whether it compiles.</summary>
internal sealed class CompileErrors : ErrorListener
{
    private readonly List<Finding> _findings = [];

    public static List<Finding> Of(ScriptSource source)
    {
        var listener = new CompileErrors();
        source.Compile(listener);
        return listener._findings;
    }

    public override void ErrorReported(ScriptSource source, string message, SourceSpan span, int errorCode, Severity severity)
    {
        // Fype and Scribble share ferite's codes; Python has its own.
        int code = Enum.IsDefined((DiagnosticCode)errorCode) ? errorCode : (int)DiagnosticCode.Syntax;
        _findings.Add(new Finding(source.Path, span.Start.Line, span.Start.Column, span.End.Line, span.End.Column, severity > Severity.Warning, $"FE{code}", message));
    }
}
