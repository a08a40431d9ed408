using System.Runtime.CompilerServices;
using GetSite = System.Func<System.Runtime.CompilerServices.CallSite, Ferite.Runtime.Execution.Frame, Ferite.Runtime.Values.Value, Ferite.Runtime.Values.Value>;
using SetSite = System.Func<System.Runtime.CompilerServices.CallSite, Ferite.Runtime.Execution.Frame, Ferite.Runtime.Values.Value, Ferite.Runtime.Values.Value, Ferite.Runtime.Values.Value>;

namespace Ferite.Runtime.Binders;

/// <summary>Serves <c>a.name</c> and <c>a-&gt;name</c>, read or written, and <c>attribute_missing</c>.</summary>
internal sealed class MemberBinder(string name, LookupStart start = LookupStart.Receiver) : RuleBinder<MemberRule>(name)
{
    private CallSite<GetSite>? _getSite;
    private CallSite<SetSite>? _setSite;

    public Value Get(Frame frame, Value receiver)
    {
        // Code that runs once never pays for a site.
        if (_getSite is null && Rules.Length == 0)
            return RuleFor(frame, receiver).Get(frame, receiver);
        CallSite<GetSite> site = _getSite ??= CallSite<GetSite>.Create(this);
        return site.Target(site, frame, receiver);
    }

    public Value Set(Frame frame, Value receiver, Value value)
    {
        if (_setSite is null && Rules.Length == 0)
            return RuleFor(frame, receiver).Set(frame, receiver, value);
        CallSite<SetSite> site = _setSite ??= CallSite<SetSite>.Create(this);
        return site.Target(site, frame, receiver, value);
    }

    public Reference Locate(Frame frame, Value receiver) => RuleFor(frame, receiver).Locate(frame, receiver);

    public override T BindDelegate<T>(CallSite<T> site, object[] args)
    {
        MemberRule rule = RuleFor((Frame)args[0], (Value)args[1]);
        if (IsPolymorphic)
        {
            return (T)(object)(args.Length == 2
                ? new GetSite((_, frame, receiver) => RuleFor(frame, receiver).Get(frame, receiver))
                : new SetSite((_, frame, receiver, value) => RuleFor(frame, receiver).Set(frame, receiver, value)));
        }

        object target = args.Length == 2
            ? new GetSite((site, frame, receiver) =>
                rule.Matches(receiver) ? rule.Get(frame, receiver) : ((CallSite<GetSite>)site).Update(site, frame, receiver))
            : new SetSite((site, frame, receiver, value) =>
                rule.Matches(receiver) ? rule.Set(frame, receiver, value) : ((CallSite<SetSite>)site).Update(site, frame, receiver, value));
        return (T)target;
    }

    private MemberRule RuleFor(Frame frame, Value receiver)
    {
        long shape = Receivers.ShapeOf(receiver);
        foreach (MemberRule rule in Rules)
        {
            if (rule.Shape == shape)
                return rule;
        }

        return Remember(MemberResolver.Resolve(frame, receiver, Name, start));
    }
}
