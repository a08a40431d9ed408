namespace Ferite.Runtime.Interop.Conversion;

/// <summary>All about an argument that decides which overloads it could go to, and in what order.</summary>
internal readonly record struct ArgumentShape(Type? Type, Type? Element = null, long Detail = 0)
{
    public static ArgumentShape Of(Value value) => value.Ref switch
    {
        null => new ArgumentShape(typeof(long)),
        _ when value.IsNull || value.IsVoid => default,
        ArrayValue array => new ArgumentShape(typeof(FeriteArray), ElementType(array), ElementShapes(array)),
        Closure { Code.Signature: var signature } => new ArgumentShape(typeof(Closure), null, signature.IsVariadic ? ~signature.RequiredCount : signature.RequiredCount),
        ScriptObject or SlotHolder => new ArgumentShape(value.Ref.GetType(), null, Receivers.ShapeOf(value)),
        _ => new ArgumentShape(NaturalType(value)),
    };

    /// <summary>The type that a value has when no other is asked for.</summary>
    public static Type NaturalType(Value value) => value.Kind switch
    {
        Kinds.Integer => typeof(long),
        Kinds.Real => typeof(double),
        Kinds.Boolean => typeof(bool),
        Kinds.String => typeof(string),
        Kinds.Array => typeof(FeriteArray),
        Kinds.Void or Kinds.Null => typeof(object),
        _ => value.Ref is ClrType type ? type.Type.GetType() : value.Ref!.GetType(),
    };

    /// <summary>The type for a generic parameter to take: the runtime's own classes count as <see cref="object"/>.</summary>
    public static Type VisibleType(Value value) => value.Ref is ScriptObject or SlotHolder or BoundMethod ? typeof(object) : NaturalType(value);

    /// <summary>The narrowest type that holds both.</summary>
    public static Type Common(Type first, Type second)
    {
        if ((first == typeof(long) && second == typeof(double)) || (first == typeof(double) && second == typeof(long)))
            return typeof(double);
        Type common = first;
        while (!common.IsAssignableFrom(second))
            common = common.BaseType is { } parent && parent != typeof(ValueType) ? parent : typeof(object);
        return common;
    }

    public static Type ElementType(ArrayValue array)
    {
        Type? common = null;
        for (int i = 0; i < array.Count && common != typeof(object); i++)
            common = Common(common ?? VisibleType(array[i]), VisibleType(array[i]));
        return common ?? typeof(object);
    }

    /// <summary>A hash of the different shapes among the elements, with and without keys, whatever their order and number.</summary>
    private static long ElementShapes(ArrayValue array)
    {
        StackGuard.Check();
        HashSet<long>? others = null;
        long total = 0;
        long first = 0;
        for (int i = 0; i < array.Count; i++)
        {
            ScriptThread.PollCurrent();
            ArgumentShape shape = Of(array[i]);
            long hash = SlotHolder.Mix(SlotHolder.Mix(shape.Type?.TypeHandle.Value ?? 1, shape.Detail), array.KeyAt(i) is null ? 1 : 2);
            if (i == 0)
                total = first = hash;
            else if (hash != first && (others ??= []).Add(hash))
                total += hash;
        }

        return total;
    }
}
