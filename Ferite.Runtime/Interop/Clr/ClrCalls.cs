using System.Collections;
using System.Reflection;

namespace Ferite.Runtime.Interop.Clr;

/// <summary>Decides what a call on a .NET object or type means.</summary>
internal static class ClrCalls
{
    public static CallRule Method(Frame frame, Value receiver, string name, ReadOnlySpan<Value> arguments)
    {
        if (receiver.Ref is ClrNamespace)
            return new HandledCallRule(receiver, static (_, space, _) => throw ((ClrNamespace)space).NotAType());
        if (MeansStatic(frame, receiver, name))
            return new HandledCallRule(receiver, (frame, type, given) => Dispatch.Call(frame, Value.Of(ClrType.Of((Type)type)), name, new Block(frame.Block), given.ToArray()));
        if (TryMethod(frame, receiver, name, arguments) is { } rule)
            return rule;
        (Type type, bool isStatic) = TypeOf(receiver);
        throw new FeriteException($"{TypeNames.Of(type)} has no {(isStatic ? "static " : "")}method '{name}'{UnknownName.Suggest(name, ClrMembers.Names(type, isStatic))}")
        {
            IsMissingMember = true,
        };
    }

    /// <summary>Null if nothing has the name.</summary>
    public static CallRule? TryMethod(Frame frame, Value receiver, string name, ReadOnlySpan<Value> arguments)
    {
        if (BuiltIn(receiver, name, arguments.Length) is { } builtIn)
            return builtIn;
        ClrPolicy policy = frame.Program.Engine.Policy;
        (Type type, bool isStatic) = TypeOf(receiver);
        string title = $"{TypeNames.Of(type)}.{name}";
        MethodInfo[] methods = receiver.Ref is ArrayValue ? [] : ClrMembers.Find<MethodInfo>(policy, type, isStatic, name);
        var own = new OverloadChoice(title, methods, ClrCallRule.AllArguments(frame, receiver, arguments, isExtension: false));
        if (own.Candidates.Length > 0)
        {
            var direct = new ClrCallRule(frame, receiver, own, isExtension: false);
            return receiver.Is(Kinds.Foreign) && Array.Exists(own.Candidates, StructureCallRule.MayChange) ? new StructureCallRule(receiver, direct) : direct;
        }

        MethodInfo[] extensions = isStatic ? [] : Array.FindAll(frame.Program.Extensions.Named(name), policy.Allows);
        var added = new OverloadChoice(title, extensions, ClrCallRule.AllArguments(frame, receiver, arguments, isExtension: true));
        if (added.Candidates.Length > 0)
            return new ClrCallRule(frame, receiver, added, isExtension: true);
        if (methods.Length > 0)
            throw own.Failure(frame, ClrCallRule.AllArguments(frame, receiver, arguments, isExtension: false));
        if (extensions.Length > 0 && type.IsAssignableTo(typeof(IEnumerable)))
            throw added.Failure(frame, ClrCallRule.AllArguments(frame, receiver, arguments, isExtension: true));

        // A property or field may hold a delegate.
        return receiver.Is(Kinds.Foreign) && ClrMemberRule.TryCreate(policy, receiver, name) is ClrMemberRule member
            ? new HandledCallRule(receiver, (frame, target, arguments) => Dispatch.Invoke(frame, member.Get(frame, Value.Of(target)), arguments.ToArray()))
            : null;
    }

    public static CallRule Construction(Frame frame, Value receiver, ReadOnlySpan<Value> arguments)
    {
        if (receiver.Ref is Type)
            return new HandledCallRule(receiver, static (frame, type, arguments) => Dispatch.Construct(frame, Value.Of(ClrType.Of((Type)type)), arguments));
        Type type = (receiver.Ref as ClrType)?.Type ?? throw (receiver.Ref as ClrNamespace)?.NotAType() ?? Errors.Fail($"'new' needs a class, not {Errors.Describe(receiver)}");
        ClrPolicy policy = frame.Program.Engine.Policy;
        policy.RequireStatic(type);
        if (type.ContainsGenericParameters)
            throw Errors.Fail($"{TypeNames.Of(type)} needs its type arguments; use CLR.generic");
        if (type.IsSubclassOf(typeof(Delegate)) && arguments.Length <= 1)
            return new HandledCallRule(receiver, (frame, _, given) => Value.Of(Converter.For(type).ConvertOrFail(frame.Program, given.IsEmpty ? Value.Of(frame.Block) : given[0])));
        if (type.IsValueType && arguments.IsEmpty && !type.IsByRefLike)
            return new HandledCallRule(receiver, (_, _, _) => Boundary.FromObject(Activator.CreateInstance(type)));
        ConstructorInfo[] constructors = type.IsAbstract || type.IsByRefLike || type.IsSubclassOf(typeof(Delegate)) ? [] : Array.FindAll(type.GetConstructors(), policy.Allows);
        if (constructors.Length == 0)
            throw Errors.Fail($"{TypeNames.Of(type)} has no public constructor");
        var choice = new OverloadChoice("new " + TypeNames.Of(type), constructors, ClrCallRule.AllArguments(frame, receiver, arguments, isExtension: false));
        return new ClrCallRule(frame, receiver, choice, isExtension: false);
    }

    public static (Type Type, bool IsStatic) TypeOf(Value receiver) => receiver.Ref is ClrType named ? (named.Type, true) : (ArgumentShape.NaturalType(receiver), false);

    /// <summary>A <see cref="Type"/> that a host hands in also stands for the type, for names that are not its own members.</summary>
    public static bool MeansStatic(Frame frame, Value receiver, string name) =>
        receiver.Ref is Type && receiver.Is(Kinds.Foreign)
        && (frame.Program.Engine.Policy is var policy && policy.IsSandbox || ClrMembers.Find<MemberInfo>(policy, receiver.Ref.GetType(), isStatic: false, name).Length == 0);

    /// <summary>The methods that ferite adds to collections and tasks. A task's own <c>Wait()</c> would ignore the run's limits.</summary>
    public static CallRule? BuiltIn(Value receiver, string name, int argumentCount) => (name, argumentCount, receiver.Ref) switch
    {
        ("each", 0, IEnumerable and not string) => new HandledCallRule(receiver, static (frame, source, _) => ForeignCollections.Each(frame, (IEnumerable)source, new Block(frame.Block))),
        ("toArray", 0, IEnumerable and not string) => new HandledCallRule(receiver, static (_, source, _) => ForeignCollections.ToArray((IEnumerable)source)),
        ("await" or "Wait" or "wait", 0, { } task) when Tasks.IsAwaitable(task.GetType()) => new HandledCallRule(receiver, static (frame, task, _) => Tasks.Wait(frame, task)),
        _ => null,
    };
}
