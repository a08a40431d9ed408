using Ferite.Compiler.Syntax;

namespace Ferite.Compiler.Checking;

/// <summary>The faults of a script and of those it uses, and the program that they make.</summary>
internal sealed record CheckResult(IReadOnlyList<Diagnostic> Diagnostics, ProgramModel? Model);

/// <summary>The way into the checker. No script code runs.</summary>
internal static class ScriptChecker
{
    // Each pass carries a type through at least one more function or variable; real programs need three or four.
    private const int MaxPasses = 12;

    public static CheckResult Check(CheckRequest request) => StackGuard.OnNewStack(() =>
    {
        try
        {
            CheckResult alone = CheckProgram(ScriptReader.Read(request), request.Source);
            return Importers.Reconsider(request, alone, CheckProgram);
        }
        catch (InsufficientExecutionStackException)
        {
            return new CheckResult([new Diagnostic(request.Source, default, DiagnosticCode.TooLarge, $"the code is nested more than {TokenReader.MaxNesting} levels deep")], null);
        }
    });

    /// <summary>Of the other scripts, only the errors are given: their warnings are not this script's business.</summary>
    private static CheckResult CheckProgram(ProgramModel model, SourceText subject)
    {
        Facts facts = model.Facts;
        if (!Settle(model, Facts.Phase.Gathering) || !Settle(model, Facts.Phase.Settling))
            Settle(model, Facts.Phase.Abandoned);
        var findings = new Findings();
        Pass(model, findings);

        List<SourceText> order = [subject, .. model.Scripts.Select(script => script.Syntax.Source)];
        IEnumerable<Diagnostic> all = model.Diagnostics
            .Concat(model.Provisional.Where(each => !facts.IsDynamic(each.Name)).Select(each => each.Diagnostic))
            .Concat(findings.Conclude(model.Request.Source))
            .Where(diagnostic => diagnostic.Source == subject || !diagnostic.IsWarning);
        return new CheckResult([.. all.OrderBy(diagnostic => order.IndexOf(diagnostic.Source)).ThenBy(diagnostic => diagnostic.Span.Start)], model);
    }

    private static bool Settle(ProgramModel model, Facts.Phase phase)
    {
        model.Facts.Stage = phase;
        for (int pass = 0; pass < MaxPasses; pass++)
        {
            model.Facts.HasChanged = false;
            Pass(model, null);
            if (!model.Facts.HasChanged)
                return true;
        }

        return false;
    }

    private static void Pass(ProgramModel model, Findings? findings)
    {
        foreach (LoadedScript script in Enumerable.Reverse(model.Scripts))
            BodyChecker.CheckScript(model, findings, script);
    }
}
