namespace Ferite.Runtime.Binders;

/// <summary>Finds the same function in any program's copy of a class, namespace or function group.</summary>
internal sealed class FunctionLocation(Function function, int depth, int? slot = null)
{
    /// <summary>A function written in C#, which all programs share.</summary>
    public Function? Shared { get; } = function is ScriptFunction ? null : function;

    public FunctionCode? Code { get; } = (function as ScriptFunction)?.Code;

    public Signature Signature { get; } = function.Signature;

    /// <summary>How many classes above the receiver's the function is declared.</summary>
    public int Depth { get; } = depth;

    public int Slot { get; } = slot ?? (function as ScriptFunction)?.Slot ?? -1;

    public Function In(SlotHolder holder) => Shared ?? (Depth == 0 ? holder : ((ScriptClass)holder).Ancestor(Depth)).FunctionAt(Slot);
}
