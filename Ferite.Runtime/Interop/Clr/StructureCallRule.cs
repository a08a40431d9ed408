using System.Reflection;
using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Interop.Clr;

/// <summary>Calls a method that may change its structure. Structures are values, so it runs on a copy, which then replaces the original.</summary>
internal sealed class StructureCallRule(Value sample, ClrCallRule inner) : CallRule(sample)
{
    public static bool MayChange(Candidate candidate) =>
        candidate.Method is { IsStatic: false, DeclaringType: { IsValueType: true, IsPrimitive: false } owner } method && !IsReadOnly(owner) && !IsReadOnly(method)
        && ((MethodInfo)method).GetBaseDefinition().DeclaringType != typeof(object);

    public override bool Matches(Frame frame, Value receiver, ReadOnlySpan<Value> arguments) => inner.Matches(frame, receiver, arguments);

    public override ulong ReferencesWanted(Value receiver) => inner.ReferencesWanted(receiver) | 1;

    public override Value Invoke(Frame frame, Value receiver, ReadOnlySpan<Value> arguments)
    {
        // Reading the variable may run script code, which reuses the frame's arguments.
        (Value[] given, object? block) = (arguments.ToArray(), frame.Block);
        object original = Reference.Dereference(frame, receiver).Ref!;
        Value copy = Value.Of(RuntimeHelpers.GetObjectValue(original));
        frame.Block = block;
        Value result = inner.Invoke(frame, copy, given);
        if (receiver.Ref is Reference place && !RuntimeHelpers.Equals(original, copy.Ref))
            place.Set(frame, copy);
        return result;
    }

    private static bool IsReadOnly(MemberInfo member) => member.IsDefined(typeof(IsReadOnlyAttribute), inherit: false);
}
