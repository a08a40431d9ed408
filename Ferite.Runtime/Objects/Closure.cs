using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Objects;

/// <summary>Code, with the variables it captured and the function and <c>self</c> it was made in.</summary>
internal sealed class Closure(FunctionCode code, ScriptFunction function, object? self, Reference[] captures)
    : ScriptObject(function.Program.ClosureClass)
{
    public FunctionCode Code { get; } = code;

    public ScriptFunction Function { get; } = function;

    public object? Self { get; } = self;

    public Reference[] Captures { get; } = captures;

    /// <summary>Calls the closure. The result may be <see cref="Value.Raised"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Invoke(Frame frame, ReadOnlySpan<Value> arguments) => Code.Invoke(frame, Function, this, arguments);
}
