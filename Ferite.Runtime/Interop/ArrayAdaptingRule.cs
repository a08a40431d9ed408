using System.Collections;

namespace Ferite.Runtime.Interop;

/// <summary>Calls a script function that wants arrays with .NET or Python collections, which are copied into arrays.</summary>
internal sealed class ArrayAdaptingRule(Value sample, CallForm form, string name, LookupStart start) : CallRule(sample)
{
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
        Value[] adapted = Array.ConvertAll(arguments.ToArray(), argument => IsCollection(argument) ? ForeignCollections.ToArray((IEnumerable)argument.Ref!) : argument);
        frame.Block = block;
        return CallResolver.Resolve(frame, form, name, start, receiver, adapted).Invoke(frame, receiver, adapted);
    }
}
