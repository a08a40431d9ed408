using Ferite.Compiler.Syntax;

namespace Ferite.Compiler.Checking;

/// <summary>Finds what a call or a <c>new</c> would reach.</summary>
internal sealed class CallChecker(BodyChecker body)
{
    public StaticType Call(CallSyntax call) => call.Callee switch
    {
        MemberSyntax member => CallMethod(call, member),
        NameSyntax name => CallByName(call, name, body.Names.FindCallee(name.Name)),
        SelfSyntax or SuperSyntax when body.Owner is ScriptClass type => CallOwnConstructor(call, type),
        _ => Invoke(body.Expressions.Check(call.Callee), Prepare("the value", call.Callee.Span, call.Arguments, call.Block)),
    };

    public StaticType Construct(NewSyntax creation)
    {
        StaticType named = body.Expressions.Check(creation.Class);
        CallSite site = Prepare("constructor", creation.Class.Span, creation.Arguments, creation.Block) with { IsConstruction = true };
        if (named.CannotBe(Kinds.Class | Kinds.Foreign))
            return body.Fault(site.Span, DiagnosticCode.NotCallable, $"'new' needs a class, not {named.Describe()}");
        if (named is not { Substance: Kinds.Class, IsExact: true, Target: ScriptClass type })
            return site.Unresolved(named);
        if (type.Kind is ClassKind.Abstract or ClassKind.Protocol)
            return body.Fault(site.Span, DiagnosticCode.NotCallable, $"cannot make an object of {(type.Kind == ClassKind.Abstract ? "abstract class" : "protocol")} {type.FullName}");

        List<Overload> constructors = Members.Overloads(type, isStatic: false, "constructor");
        foreach (Container level in MemberSearch.Lineage(type))
        {
            body.NoteRun(level);
            if (level != type || (creation.Arguments.Count == 0 && !constructors.Exists(each => each.Owner == type && each.Function.Signature.TakesCount(0))))
                body.Facts.NoteMadeBare(level);
        }

        site.Choose($"new {type.FullName}", constructors, mayHaveMore: body.Model.IsPartial(type));
        return new StaticType(Kinds.Instance | Kinds.Null, type);
    }

    public void CheckArgumentsOfUnknown(List<ExpressionSyntax> arguments) => Prepare(CallGraph.AnyClosure, default, arguments, null).Unresolved(StaticType.Unknown);

    private StaticType CallByName(CallSyntax call, NameSyntax name, Symbol? symbol)
    {
        Meaning? callee = body.Names.Mention(name, symbol);
        CallSite site = Prepare(name.Name, name.Span, call.Arguments, call.Block);
        return CallGlobal(callee, site);
    }

    private StaticType CallGlobal(Meaning? callee, CallSite site)
    {
        if (callee is not null)
            return Invoke(callee.Type, site);
        site.Unresolved(StaticType.Unknown);
        return body.Names.Find("method_missing") is null ? body.Names.ReportUnknown(site.Name, site.Span, "function") : StaticType.Unknown;
    }

    private StaticType Invoke(StaticType callee, CallSite site)
    {
        switch (callee.Substance, callee.Target)
        {
            case (Kinds.Function, FunctionGroup group):
                List<Overload> overloads = [.. group.Functions.Select(function => new Overload(function, group.Program.Root))];
                return site.Choose(group.Name, overloads, mayHaveMore: body.Model.IsHostName(group.Name));
            case (Kinds.Closure, ParameterList parameters):
                site.Require(site.Name is "invoke" or "the value" ? "the closure" : site.Name, parameters);
                return (site with { Name = CallGraph.AnyClosure }).Unresolved(callee);
            case (Kinds.Instance, _) when body.Members.ReceiverFor(callee) is { } receiver:
                return CallMember(receiver, callee, site with { Name = "invoke" });
            default:
                string advice = callee.Substance == Kinds.Class ? $"; write: new {site.Name}(...)" : "";
                return callee.CannotBe(Kinds.Object & ~Kinds.Null) && !body.Facts.IsDynamic(site.Name)
                    ? body.Fault(site.Span, DiagnosticCode.NotCallable, $"cannot call '{site.Name}': it is {callee.Describe()}{advice}")
                    : (site with { Name = CallGraph.AnyClosure }).Unresolved(callee);
        }
    }

    private StaticType CallOwnConstructor(CallSyntax call, ScriptClass type)
    {
        CallSite site = Prepare("constructor", call.Callee.Span, call.Arguments, call.Block);
        ScriptClass? start = call.Callee is SuperSyntax ? type.Parent : type;
        return body.IsStatic || start is null ? site.Unresolved(StaticType.Unknown)
            : site.Choose($"the constructor of {start.FullName}", Members.Overloads(start, isStatic: false, "constructor"), mayHaveMore: body.Model.IsPartial(type));
    }

    private StaticType CallMethod(CallSyntax call, MemberSyntax member)
    {
        (string name, TextSpan span) = member.Name;
        Meaning owner = body.Names.Resolve(member.Owner);
        Receiver? receiver = body.Names.ReceiverOf(member, owner.Type);
        CallSite site = Prepare(name, span, call.Arguments, call.Block);
        NoteReflection(owner, name, call.Arguments);

        if (name == "invoke" && owner.Type.Substance is Kinds.Closure or Kinds.Function)
            return Invoke(owner.Type, site);
        if (receiver is null)
            return owner.Type.CannotBe(~StaticType.Empty) ? body.Fault(span, DiagnosticCode.UnknownMember, $"cannot call method '{name}' on {owner.Type.Describe()}") : site.Unresolved(owner.Type);
        if (receiver.Holder is RootNamespace)
            return CallGlobal(body.Names.Mention(new NameSyntax(span, name), new GlobalNames(body.Model).Find(name)), site);
        return CallMember(receiver, owner.Type, receiver.IsPrimitive ? site with { Arguments = [new Argument(member.Owner, owner), .. site.Arguments], HasReceiver = true } : site);
    }

    private StaticType CallMember(Receiver receiver, StaticType owner, CallSite site)
    {
        List<Overload> overloads = Members.Overloads(receiver.Start, receiver.IsStatic, site.Name);
        bool mayAppear = body.Members.MayAppear(receiver, site.Name, "method_missing");
        if (overloads.Count == 0)
        {
            site.Unresolved(owner);
            body.NoteRun("method_missing");
            bool isClrMethod = receiver.IsPrimitive && char.IsUpper(site.Name[0]);
            return mayAppear || isClrMethod ? StaticType.Unknown : body.Names.ReportMissing(receiver, owner, new Identifier(site.Name, site.Span), "method");
        }

        // In a namespace, a name that exists never falls through to method_missing.
        bool mayHaveMore = receiver.Holder is Namespace ? body.Model.IsPartial(receiver.Holder) : mayAppear;
        StaticType result = site.Choose($"{overloads[0].Owner.FullName}.{site.Name}", overloads, mayHaveMore);
        if (receiver.IsExact)
            return result;

        // A subclass may override it, and one that gives nothing is most likely there to be overridden.
        body.NoteRun(site.Name);
        return result.MayBe(~Receivers.Primitive) || body.Members.IsInSubclass(receiver, site.Name) ? StaticType.Unknown : result;
    }

    /// <summary>A script that asks for a member by name, or loads an assembly, expects more than it declares.</summary>
    private void NoteReflection(Meaning owner, string method, List<ExpressionSyntax> arguments)
    {
        if (method == "callFunction" && arguments is [LiteralSyntax { Value.IsString: true } called, ..])
            body.NoteRun(called.Value.AsString);
        else if (method is "setVariable" or "respondsToMethod" && arguments is [LiteralSyntax { Value.IsString: true } name, ..])
            body.Facts.NoteDynamic(name.Value.AsString);
        else if (method is "setVariable" or "setVariables" || (owner.Symbol?.Name, method) is ("CLR", "load"))
            body.Facts.NoteUnseenCode();
    }

    private CallSite Prepare(string name, TextSpan span, List<ExpressionSyntax> arguments, ExpressionSyntax? block)
    {
        bool catches = body.Facts.Catches(name);
        var site = new CallSite(body, name, span, arguments.ConvertAll(argument => new Argument(argument, CheckPassed(argument, catches))));
        if (block is not null)
            CheckPassed(block, catches);
        return site;
    }

    /// <summary>Code that is handed to a function which catches errors is as good as inside its <c>iferr</c>.</summary>
    private Meaning CheckPassed(ExpressionSyntax argument, bool catches)
    {
        bool wasGuarded = body.IsGuarded;
        body.IsGuarded |= catches && (argument is ClosureSyntax or BuiltInSyntax { Keyword: "recipient" } || (argument is NameSyntax name && body.Names.Find(name.Name) is not null));
        Meaning meaning = argument is ClosureSyntax closure ? new Meaning(body.CheckClosure(closure, body.Routine)) : body.Names.Resolve(argument);
        body.IsGuarded = wasGuarded;
        return meaning;
    }
}
