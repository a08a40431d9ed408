using Ferite.Compiler.Syntax;
using Ferite.Runtime;
using Microsoft.Scripting;

namespace Ferite.Compiler.Checking;

/// <summary>Follows a <c>uses</c>, and reports why it cannot be followed.</summary>
internal static class Imports
{
    public static void Use(ProgramModel model, SourceText importer, Identifier name)
    {
        if (!StackGuard.HasRoom)
            throw new InsufficientExecutionStackException();
        int loaded = model.Scripts.Count;
        if (Load(model, importer, name) is { } fault)
        {
            model.Diagnostics.Add(fault);

            // It could have declared anything, and one error says enough.
            model.Facts.NoteUnseenCode();
        }

        model.ProbeAt(importer, name.Span)?.Answer(name.Span, new ImportSymbol(name.Text, model.Scripts.ElementAtOrDefault(loaded)?.Syntax.Source ?? LoadedBefore(model, name.Text)));
    }

    private static Diagnostic? Load(ProgramModel model, SourceText importer, Identifier name)
    {
        Diagnostic Fault(DiagnosticCode code, string message) => new(importer, name.Span, code, message);
        try
        {
            return model.Program.Loader.Use(model.Frame, name.Text, importer) ? null
                : Fault(DiagnosticCode.MissingModule, model.Request.Engine.NotFound(name.Text) + UnknownName.Suggest(name.Text, model.Request.StandardModules));
        }
        catch (CompileException failure)
        {
            return failure.Diagnostics[0];
        }
        catch (FeriteException refusal)
        {
            return Fault(DiagnosticCode.MissingModule, refusal.Message);
        }
        catch (SyntaxErrorException failure)
        {
            return Fault(DiagnosticCode.Syntax, $"line {failure.Line} of \"{name.Text}\": {failure.Message}");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return Fault(DiagnosticCode.Unreadable, $"cannot read \"{name.Text}\": {failure.Message}");
        }
    }

    private static SourceText? LoadedBefore(ProgramModel model, string name) => model.Program.Modules.IsUsed(name) ? null : model.Scripts
        .Select(script => script.Syntax.Source)
        .FirstOrDefault(source => Path.GetFileNameWithoutExtension(source.Path) == Path.GetFileNameWithoutExtension(name));
}
