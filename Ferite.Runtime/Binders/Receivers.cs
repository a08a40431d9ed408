namespace Ferite.Runtime.Binders;

/// <summary>What rules need to know about the value on the left of a dot.</summary>
internal static class Receivers
{
    /// <summary>The kinds whose methods are the functions of a namespace.</summary>
    public const Kinds Primitive = Kinds.String | Kinds.Array | Kinds.Numeric;

    /// <summary>A number that is equal for two receivers only if they have the same members.</summary>
    public static long ShapeOf(Value receiver) => receiver.Ref switch
    {
        Instance instance => instance.Class.InstanceShape,
        Closure closure => closure.Class.InstanceShape,
        SlotHolder holder => holder.Shape,
        ClrType named => ~named.Type.TypeHandle.Value,
        _ => receiver.Kind is var kind && kind == Kinds.Foreign ? receiver.Ref!.GetType().TypeHandle.Value : (long)kind,
    };

    /// <summary>The class or namespace in which a receiver's members are found.</summary>
    public static Container? HolderOf(Value receiver) => receiver.Ref is ScriptObject target ? target.Class : receiver.Ref as Container;

    /// <summary>The program that an object, class, namespace or function belongs to.</summary>
    public static ScriptProgram? ProgramOf(Value value) => HolderOf(value)?.Program ?? (value.Ref as FunctionGroup)?.Program ?? (value.Ref as BoundMethod)?.Program;

    public static Container Ancestor(Container holder, int depth) => depth == 0 ? holder : ((ScriptClass)holder).Ancestor(depth);

    public static MemberSearch Search(Frame frame, Container holder, Value receiver, LookupStart start)
    {
        Container viewer = frame.Function.Owner;
        Container? first = start switch
        {
            LookupStart.Parent => (viewer as ScriptClass)?.Parent,
            LookupStart.Caller => viewer,
            _ => holder,
        };
        return new MemberSearch(holder, receiver.Ref is not ScriptObject, viewer, first);
    }
}

/// <summary>The class at which the search for a member starts.</summary>
internal enum LookupStart : byte
{
    Receiver,

    /// <summary>The class of the calling code, for <c>self(...)</c>.</summary>
    Caller,

    /// <summary>Its parent, for <c>super</c>.</summary>
    Parent,
}
