using Ferite.Runtime;
using Ferite.Runtime.Modules;

namespace Ferite.Compiler.Checking;

/// <summary>What is on the left of a dot.</summary>
/// <param name="Holder">Its class or namespace; for a string, array or number, the namespace of its methods.</param>
/// <param name="IsStatic">Whether it is the holder itself rather than an instance.</param>
internal sealed record Receiver(Container Holder, bool IsStatic)
{
    /// <summary>Where a search starts: the holder, or an ancestor after <c>super</c>.</summary>
    public Container Start { get; init; } = Holder;

    public bool IsExact { get; init; } = true;

    public bool IsPrimitive { get; init; }

    public bool IsAnyError => !IsExact && Holder is ScriptClass { Native: not null, FullName: "Error" };
}

/// <summary>Finds the members of classes and namespaces for the code of one of them.</summary>
internal sealed class Members(ProgramModel model, Container viewer)
{
    public static List<Overload> Overloads(Container start, bool isStatic, string name) =>
        [.. MemberSearch.Lineage(start).SelectMany(level => level.TableFor(isStatic).FindFunctions(name).Select(function => new Overload(function, level)))];

    /// <summary>Null if the members of a value of this type cannot be known.</summary>
    public Receiver? ReceiverFor(StaticType type)
    {
        if (type.Target is Container holder && type.Substance is Kinds.Instance or Kinds.Class or Kinds.Namespace)
            return new Receiver(holder, type.Substance != Kinds.Instance) { IsExact = type.IsExact || holder is ScriptClass { Kind: ClassKind.Final } };
        if (type.Substance == Kinds.Closure)
            return new Receiver(model.Program.ClosureClass, IsStatic: false);
        if (!type.IsOnly(Kinds.String) && !type.IsOnly(Kinds.Array) && !type.IsOnly(Kinds.Numeric))
            return null;
        try
        {
            return new Receiver(model.Program.MethodsOf(model.Frame, type.Substance), IsStatic: true) { IsPrimitive = true };
        }
        catch (FeriteException)
        {
            // The script has given the namespace's name to something else.
            return null;
        }
    }

    public Symbol? Variable(Receiver receiver, string name, out Access? denied)
    {
        var search = new MemberSearch(receiver.Holder, receiver.IsStatic, viewer, receiver.Start);
        Member? member = search.Variable(name, out int depth);
        denied = search.Denied;
        if (member is null && denied is not null)
            member = new MemberSearch(receiver.Holder, receiver.IsStatic, viewer, receiver.Start) { IgnoresAccess = true }.Variable(name, out depth);
        else
            denied = null;
        return member is null ? null : SymbolOf(member, Receivers.Ancestor(receiver.Holder, depth), name);
    }

    public Container? ContainerIn(Namespace space, string name) =>
        ((space is RootNamespace ? new GlobalNames(model).Find(name) : Variable(new Receiver(space, IsStatic: true), name, out _)) as ContainerSymbol)?.Container;

    public bool Allows(Overload overload) =>
        overload.Function.Access == Access.Public || overload.Owner == viewer || overload.Owner is not ScriptClass owner
        || (overload.Function.Access == Access.Protected && viewer is ScriptClass asking && (asking.IsSubclassOf(owner) || owner.IsSubclassOf(asking)));

    /// <summary>Whether a member that is not found could be there after all as the script runs.</summary>
    public bool MayAppear(Receiver receiver, string name, string handler)
    {
        bool Answers(Container holder) => name != "constructor" && MemberSearch.HasFunction(holder, receiver.IsStatic, handler);
        return model.IsPartial(receiver.Holder) || Answers(receiver.Holder)
            || (!receiver.IsExact && (MayHaveModuleSubclasses(receiver) || model.DescendantsOf(receiver.Holder).Exists(Answers) || IsInSubclass(receiver, name)));
    }

    public bool IsInSubclass(Receiver receiver, string name) => !receiver.IsExact && model.DescendantsOf(receiver.Holder)
        .Exists(subclass => subclass.TableFor(receiver.IsStatic) is var table && (table.FindFunctions(name).Length > 0 || table.FindVariable(name) is not null));

    /// <summary>All that the viewer may write after the dot.</summary>
    public IEnumerable<Symbol> All(Receiver receiver) => receiver.Holder is RootNamespace
        ? new GlobalNames(model).All()
        : MemberSearch.Names(receiver.Start, receiver.IsStatic).Select(name => Accessible(receiver, name)).OfType<Symbol>();

    private static bool MayHaveModuleSubclasses(Receiver receiver) => receiver.Holder is ScriptClass { Native: not null } && !receiver.IsAnyError;

    private Symbol? Accessible(Receiver receiver, string name)
    {
        if (Overloads(receiver.Start, receiver.IsStatic, name).FindAll(Allows) is { Count: > 0 } overloads)
            return new FunctionSymbol(name, overloads);
        return !receiver.IsPrimitive && Variable(receiver, name, out Access? denied) is { } variable && denied is null ? variable : null;
    }

    private Symbol SymbolOf(Member member, Container owner, string name)
    {
        object storage = member is StaticVariable slot ? owner.CellAt(slot.Slot) : member;
        if (model.VariableOf(storage) is { } known)
            return known;
        return member is StaticVariable or NativeClassMember && member.Get(model.Frame, owner, Value.Of(owner)).Ref is Container container
            ? new ContainerSymbol(name, container)
            : model.AddVariable(storage, NativeTypes.VariableFor(member, owner, name));
    }
}
