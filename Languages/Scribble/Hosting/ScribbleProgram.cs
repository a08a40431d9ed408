using Ferite.Languages.Execution;
using Ferite.Languages.Hosting;
using Ferite.Languages.Scribble.Checking;
using Ferite.Languages.Scribble.Execution;
using Ferite.Languages.Scribble.Generation;

namespace Ferite.Languages.Scribble.Hosting;

/// <summary>Running a script puts its functions in the scope, and then calls <c>main</c> if there is one.</summary>
internal sealed class ScribbleProgram(ScribbleContext context, Compilation compilation) : IProgram
{
    private readonly Linker _unlimited = new(compilation.Run, hasLimits: false);
    private readonly Linker _limited = new(compilation.Run, hasLimits: true);

    public IReadOnlyList<Diagnostic> Warnings => compilation.Warnings;

    public object? Run(Scope scope)
    {
        foreach ((string name, List<Function> overloads) in compilation.Script.Functions)
            context.ScopeSetVariable(scope, name, new HostFunction(this, [.. overloads.Cast<ScriptFunction>()]));
        object? result = compilation.Main is { } main ? Call(main, []) : null;
        return result is int status ? (long)status : result;
    }

    public object? Call(ScriptFunction function, object?[] arguments)
    {
        using ScriptRun run = context.StartRun();
        try
        {
            run.Step();
            return (run.HasLimits ? _limited : _unlimited).EntryTo(function)(run, arguments);
        }
        catch (FaultException fault)
        {
            throw compilation.Locate(fault);
        }
    }
}
