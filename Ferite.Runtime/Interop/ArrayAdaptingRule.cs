using System.Collections;

namespace Ferite.Runtime.Interop;

/// <summary>Calls a script function that wants arrays with .NET or Python collections, which are copied into arrays.</summary>
internal sealed class ArrayAdaptingRule(Value sample, CallForm form, string name, LookupStart start) : CallRule(sample)
{
    // Bounds the search, which doubles with each collection.
    private const int MaxKeptPosition = 6;

    public static bool HasCollection(ReadOnlySpan<Value> arguments)
    {
        foreach (Value argument in arguments)
        {
            if (IsCollection(argument))
                return true;
        }

        return false;
    }

    public static bool IsCollection(Value value) => value.Ref is IEnumerable and not string;

    /// <summary>The arguments with each collection copied where the signature wants an array.</summary>
    public static Value[] Adapt(Signature signature, ReadOnlySpan<Value> arguments)
    {
        Value[] adapted = arguments.ToArray();
        for (int i = 0; i < adapted.Length; i++)
        {
            if (IsCollection(adapted[i]) && signature.Accepted(i) == Kinds.Array)
                adapted[i] = ForeignCollections.ToArray((IEnumerable)adapted[i].Ref!);
        }

        return adapted;
    }

    public override bool Matches(Frame frame, Value receiver, ReadOnlySpan<Value> arguments) => base.Matches(frame, receiver, arguments) && HasCollection(arguments);

    public override Value Invoke(Frame frame, Value receiver, ReadOnlySpan<Value> arguments)
    {
        object? block = frame.Block;
        Value[] given = arguments.ToArray();
        Value[] adapted = Array.ConvertAll(given, argument => IsCollection(argument) ? ArrayValue.Empty : argument);
        CallRule rule = RuleFor(frame, receiver, given, adapted, 0) ?? CallResolver.Resolve(frame, form, name, start, receiver, adapted);
        for (int i = 0; i < given.Length; i++)
        {
            if (!adapted[i].IsSame(given[i]))
                adapted[i] = ForeignCollections.ToArray((IEnumerable)given[i].Ref!);
        }

        frame.Block = block;
        return rule.Invoke(frame, receiver, adapted);
    }

    /// <summary>Finds which collections must be arrays, by putting back those from a position on until an overload fits.</summary>
    private CallRule? RuleFor(Frame frame, Value receiver, Value[] given, Value[] adapted, int from)
    {
        int position = Array.FindIndex(given, from, IsCollection);
        if (position < 0 || from > MaxKeptPosition)
            return TryResolve(frame, receiver, adapted);
        if (RuleFor(frame, receiver, given, adapted, position + 1) is { } withCopy)
            return withCopy;
        adapted[position] = given[position];
        if (RuleFor(frame, receiver, given, adapted, position + 1) is { } withOriginal)
            return withOriginal;
        adapted[position] = ArrayValue.Empty;
        return null;
    }

    private CallRule? TryResolve(Frame frame, Value receiver, Value[] arguments)
    {
        try
        {
            return CallResolver.Resolve(frame, form, name, start, receiver, arguments) is var rule and not ArrayAdaptingRule ? rule : null;
        }
        catch (FeriteException failure) when (failure.IsMismatch)
        {
            return null;
        }
    }
}
