using Ferite.Languages.Fype.Execution;
using Ferite.Languages.Hosting;

namespace Ferite.Languages.Fype;

internal sealed class FypeProgram(FypeContext context, Routine main, bool hasResult) : IProgram
{
    public IReadOnlyList<Diagnostic> Warnings => [];

    public object? Run(Scope scope) => Family.Execute(context, scope, process => main.Run(process) is var result && hasResult ? result.ToObject() : null);
}
