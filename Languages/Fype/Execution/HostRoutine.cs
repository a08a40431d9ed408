using Ferite.Languages.Hosting;

namespace Ferite.Languages.Fype.Execution;

/// <summary>A procedure or function as other languages see it. It runs among the variables of the scope that it came from.</summary>
internal sealed class HostRoutine(FypeContext context, Scope scope, Routine routine) : Callable
{
    public Routine Routine { get; } = routine;

    public override object? Call(object?[] arguments) => arguments.Length > 0
        ? throw new ArgumentTypeException($"{this} takes no arguments")
        : Family.Execute(context, scope, process =>
        {
            Routine.Run(process);
            return null;
        });

    public override string ToString() => $"the Fype routine '{Routine.Name}'";
}
