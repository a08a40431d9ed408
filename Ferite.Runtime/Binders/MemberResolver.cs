namespace Ferite.Runtime.Binders;

/// <summary>Decides what <c>receiver.name</c> means.</summary>
internal static class MemberResolver
{
    public static MemberRule Resolve(Frame frame, Value receiver, string name, LookupStart start)
    {
        if (receiver.Ref is ArrayValue)
            return new KeyRule(receiver, name);
        if (receiver.Ref is RootNamespace)
            return new GlobalRule(receiver, name);
        if (receiver.Is(Kinds.Foreign))
            return Foreign.ResolveMember(frame, receiver, name);
        if (receiver.IsString && char.IsUpper(name[0]))
            return Foreign.ResolveClrMember(frame, receiver, name);
        if (Receivers.HolderOf(receiver) is not { } holder)
            throw Errors.Fail($"cannot reach attribute '{name}' of {Errors.Describe(receiver)}");

        MemberSearch search = Receivers.Search(frame, holder, receiver, start);
        switch (search.Variable(name, out int depth))
        {
            case Field field when receiver.Ref is Instance instance:
                return new FieldRule(receiver, name, field, instance.Class.SlotOf(field));
            case { } member and not Field:
                return new DeclaredMemberRule(receiver, name, member, depth);
        }

        if (search.Denied is { } access)
            throw Errors.Fail($"attribute '{name}' of {Errors.Describe(receiver)} is {access.ToString().ToLowerInvariant()}");
        search = new MemberSearch(holder, receiver.Ref is Container, viewer: null, holder) { IgnoresAccess = true };
        if (search.Function(frame, "attribute_missing", [name], out depth) is { } handler)
            return new MissingAttributeRule(receiver, name, new FunctionLocation(handler, depth));
        throw Errors.Fail($"{Errors.Describe(receiver)} has no attribute '{name}'{Advice(holder, receiver.Ref is Container, name)}");
    }

    public static string Advice(Container holder, bool isStatic, string name)
    {
        if (holder is ScriptClass && MemberSearch.Names(holder, !isStatic).Contains(name))
            return isStatic ? "; it belongs to instances of the class" : $"; it is static, so write {holder.FullName}.{name}";
        if (MemberSearch.Names(holder, isStatic).Contains(name))
            return MemberSearch.HasFunction(holder, isStatic, name) ? $"; it is a function, so call it: {name}()" : "; it is a variable, not a function";
        return UnknownName.Suggest(name, MemberSearch.Names(holder, isStatic));
    }
}
