using System.Runtime.CompilerServices;
using Site = System.Func<System.Runtime.CompilerServices.CallSite, Ferite.Runtime.Execution.Frame, Ferite.Runtime.Values.Value, Ferite.Runtime.Values.Value>;

namespace Ferite.Runtime.Binders;

internal enum CallForm : byte
{
    /// <summary><c>receiver.name(...)</c></summary>
    Method,

    /// <summary>The receiver itself is called: a function, a closure or a recipient.</summary>
    Invoke,

    /// <summary><c>new receiver(...)</c></summary>
    Construct,
}

/// <summary>Serves one call in a script: overloads, <c>method_missing</c>, constructors and closures.</summary>
internal sealed class CallBinder(CallForm form, string name, int argumentCount, LookupStart start = LookupStart.Receiver) : RuleBinder<CallRule>(name)
{
    private CallSite<Site>? _site;

    public CallForm Form { get; } = form;

    public LookupStart Start { get; } = start;

    /// <summary>
    /// Calls with the arguments in <see cref="Frame.Arguments"/>. The result may be <see cref="Value.Raised"/> or
    /// <see cref="Value.NeedsReferences"/>.
    /// </summary>
    public Value Call(Frame frame, Value receiver)
    {
        // Code that runs once never pays for a site.
        if (_site is null && Rules.Length == 0)
            return Run(RuleFor(frame, receiver, Staged(frame)), frame, receiver);
        CallSite<Site> site = _site ??= CallSite<Site>.Create(this);
        return site.Target(site, frame, receiver);
    }

    public CallRule RuleFor(Frame frame, Value receiver, ReadOnlySpan<Value> arguments)
    {
        // Most rules can be passed over by shape alone.
        long? shape = (receiver.Ref as Instance)?.Class.InstanceShape;
        foreach (CallRule rule in Rules)
        {
            if ((shape is null || rule.Shape == shape) && rule.Matches(frame, receiver, arguments))
                return rule;
        }

        return Remember(CallResolver.Resolve(frame, Form, Name, Start, receiver, arguments));
    }

    public override T BindDelegate<T>(CallSite<T> site, object[] args)
    {
        var caller = (Frame)args[0];
        CallRule rule = RuleFor(caller, (Value)args[1], Staged(caller));
        object target = IsPolymorphic
            ? new Site((_, frame, receiver) => Run(RuleFor(frame, receiver, Staged(frame)), frame, receiver))
            : new Site((site, frame, receiver) =>
                rule.Matches(frame, receiver, Staged(frame)) ? Run(rule, frame, receiver) : ((CallSite<Site>)site).Update(site, frame, receiver));
        return (T)target;
    }

    private ReadOnlySpan<Value> Staged(Frame frame) => frame.Arguments.AsSpan(0, argumentCount);

    private Value Run(CallRule rule, Frame frame, Value receiver) =>
        rule.ReferencesWanted(receiver) != 0 ? Value.NeedsReferences : rule.Invoke(frame, receiver, Staged(frame));
}
