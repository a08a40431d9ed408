namespace Ferite.Runtime.Binders;

/// <summary>Calls and member access for the runtime and the library, where there is no call site. Errors are thrown.</summary>
internal static class Dispatch
{
    public static Value Call(Frame frame, Value receiver, string name, params ReadOnlySpan<Value> arguments) =>
        Run(frame, CallForm.Method, receiver, name, default, arguments);

    public static Value Call(Frame frame, Value receiver, string name, Block block, ReadOnlySpan<Value> arguments) =>
        Run(frame, CallForm.Method, receiver, name, block, arguments);

    /// <summary>Calls a closure, a function or anything else that can be called.</summary>
    public static Value Invoke(Frame frame, Value callee, params ReadOnlySpan<Value> arguments) =>
        callee.Ref is Closure closure ? new Block(closure).Deliver(frame, arguments) : Run(frame, CallForm.Invoke, callee, "invoke", default, arguments);

    public static Value Construct(Frame frame, Value scriptClass, params ReadOnlySpan<Value> arguments) =>
        Run(frame, CallForm.Construct, scriptClass, "constructor", default, arguments);

    /// <summary>Calls a method if the object declares one that fits, whatever its access. It never falls to <c>method_missing</c>.</summary>
    public static bool TryCall(Frame frame, ScriptObject target, string name, ReadOnlySpan<Value> arguments, out Value result)
    {
        for (ScriptClass? level = target.Class; level is not null; level = level.Parent)
        {
            if (MemberSearch.Closest(frame, level.Members.FindFunctions(name), arguments) is { } function)
            {
                frame.Block = null;
                result = frame.Checked(function.Invoke(frame, target, arguments));
                return true;
            }
        }

        result = Value.Void;
        return false;
    }

    public static Value Get(Frame frame, Value receiver, string name) => MemberResolver.Resolve(frame, receiver, name, LookupStart.Receiver).Get(frame, receiver);

    public static Reference Locate(Frame frame, Value receiver, string name) =>
        MemberResolver.Resolve(frame, receiver, name, LookupStart.Receiver).Locate(frame, receiver);

    /// <summary>What <c>name(...)</c> calls: a function of that name, else a local variable, else a global one.</summary>
    public static Value FindCallee(Frame frame, Cell global, Value local)
    {
        if (global.Value.Ref is FunctionGroup)
            return global.Value;
        if (!local.IsMarker)
            return local;
        if (global is { IsPlain: true, Value: { IsMarker: false } held })
            return held;
        Globals globals = frame.Program.Globals;
        Value found = globals.Find(frame, global.Name);
        if (!found.IsMarker)
            return found;
        return globals.Peek("method_missing") is { Ref: FunctionGroup } handler ? handler : throw UnknownName.Error(frame, global.Name, "function");
    }

    public static bool IsInstanceOf(Frame frame, Value value, Value type) => type.Is(Kinds.Foreign)
        ? Foreign.IsInstanceOf(frame, value, type)
        : value.Ref is ScriptObject target && type.Ref is ScriptClass scriptClass && (target.Class.IsSubclassOf(scriptClass) || target.Class.ConformsTo(scriptClass));

    public static Value Run(Frame frame, CallForm form, Value receiver, string name, Block block, ReadOnlySpan<Value> arguments)
    {
        // Library functions can recurse through here with no script frame between them.
        StackGuard.Check();
        frame.Block = block.Target;
        CallRule rule = CallResolver.Resolve(frame, form, name, LookupStart.Receiver, receiver, arguments);
        return frame.Checked(rule.Invoke(frame, receiver, arguments));
    }
}
