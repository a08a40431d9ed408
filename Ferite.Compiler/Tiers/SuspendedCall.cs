using System.Runtime.CompilerServices;

namespace Ferite.Compiler.Tiers;

/// <summary>An inlined call that gave up halfway. It stands for the call's value until the interpreter gets there and finishes it.</summary>
internal sealed class SuspendedCall(ScriptFunction function, object? self, int statement, Handover? state)
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Save(Frame frame, CallNode call, ScriptFunction function, object? self, int statement) =>
        Handover.Save(frame, call, Value.Of(new SuspendedCall(function, self, statement, Handover.Take(frame.Thread))));

    public Value Finish(Frame caller, CallNode call)
    {
        caller.Position = call.Offset + 1;
        caller.Thread.Handover = state;
        Value result = ((FunctionBody)function.Code).Resume(caller, function, self, statement);
        return call.Binder.Form == CallForm.Construct ? FunctionRule.Constructed((Instance)self!, result) : result;
    }
}
