using System.Runtime.CompilerServices;

namespace Ferite.Compiler.Generation;

/// <summary>What compiled code calls where a tree would be clumsy. The JIT inlines each fast path.</summary>
internal static class Fast
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    [MethodImpl(Inline)]
    public static bool Never() => false;

    [MethodImpl(Inline)]
    public static bool IsArray(object target) => target.GetType() == typeof(ArrayValue);

    [MethodImpl(Inline)]
    public static bool IsInstance(object target) => target.GetType() == typeof(Instance);

    [MethodImpl(Inline)]
    public static bool IsNamespace(object? target) => (target is not null && target.GetType() == typeof(Namespace)) || target is RootNamespace;

    [MethodImpl(Inline)]
    public static bool IsNamespaceShaped(object? target, long shape) =>
        target is not null && target.GetType() == typeof(Namespace) && Unsafe.As<Namespace>(target).Shape == shape;

    [MethodImpl(Inline)]
    public static Value ReadGlobal(Frame frame, Cell cell) =>
        cell.Value is { IsMarker: false } value && (cell.Traits & (VariableTraits.Atomic | VariableTraits.Forwarded)) == 0 ? value : Globals.Read(frame, cell);

    [MethodImpl(Inline)]
    public static Value Read(Frame frame, Reference reference) => reference is Cell { IsPlain: true } cell ? cell.Value : reference.Get(frame);

    [MethodImpl(Inline)]
    public static Value GetElement(Frame frame, ArrayValue array, long position) =>
        array.QuickIndex(position) is >= 0 and int index ? array.ValueAtIndex(index) : Indexing.Get(frame, array, position);

    [MethodImpl(Inline)]
    public static Value SetElement(Frame frame, ArrayValue array, long position, Value value) =>
        array.QuickIndex(position) is >= 0 and int index ? array.AssignAtIndex(index, value) : Indexing.Set(frame, array, position, value);

    public static Value SetKey(ArrayValue array, string key, Value value, bool mustExist)
    {
        int index = array.IndexOf(key);
        if (index >= 0)
            return array.AssignAtIndex(index, value);
        array.Add(mustExist ? throw Errors.NoSuchKey(key) : key, value);
        return value;
    }

    [MethodImpl(Inline)]
    public static int LengthOf(Value text) => text.AsSpan.Length;

    [MethodImpl(Inline)]
    public static Value CharacterAt(Value text, long position) => new(Strings.OfCharacter(text.AsSpan[(int)position]), 0);

    [MethodImpl(Inline)]
    public static bool IsCharacter(Value text, char character) => text.AsSpan is [var only] && only == character;

    public static Value Join2(Value a, Value b) => a.Ref is TextBuffer && !b.IsInteger ? Strings.Concat(a, b) : Strings.Join(a, b);

    public static Value Join3(Value a, Value b, Value c) => Strings.Join(a, b, c);

    public static Value Join4(Value a, Value b, Value c, Value d) => Strings.Join(a, b, c, d);

    public static Value Update(Frame frame, Reference place, BinaryOperator op, bool isStep, Value old, Value operand, bool givesOld)
    {
        Value stored = place.Update(frame, new Modification(op, isStep), ref old, operand);
        return givesOld ? old : stored;
    }

    /// <summary>Each call gets its arguments in an array of their own, which <c>arguments()</c> can keep.</summary>
    public static ArrayValue CollectArguments(Frame frame, Value[] arguments, bool hasReferences)
    {
        if (hasReferences)
            return Activation.CollectArguments(frame, arguments);
        foreach (Value argument in arguments)
            argument.Retained();
        return ArrayValue.Adopt(arguments);
    }

    public static int CompareStrings(Value left, Value right) => left.AsSpan.SequenceCompareTo(right.AsSpan);

    /// <summary>Calls with references where the callee wants them. A null place is one that compiled code cannot supply.</summary>
    public static Value CallWithPlaces(Frame frame, CallNode node, Value[] operands, Reference?[] places)
    {
        CallRule rule = node.Binder.RuleFor(frame, operands[0], operands.AsSpan(1));
        ulong wanted = rule.ReferencesWanted(operands[0]);
        for (int i = 0; i < Math.Min(operands.Length, 64); i++)
        {
            if ((wanted & (1UL << i)) == 0 || !node.Operands[i].IsPlace)
                continue;
            if (places[i] is null)
                return Value.NeedsReferences;
            operands[i] = Value.Of(places[i]);
        }

        return rule.Invoke(frame, operands[0], operands.AsSpan(1));
    }
}
