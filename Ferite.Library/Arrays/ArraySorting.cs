using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Arrays;

/// <summary>Sorting. It orders the elements' positions, so that keys can follow their values.</summary>
internal static class ArraySorting
{
    /// <summary>Sorts the smallest first.</summary>
    [FeriteVariable("SORT_ASCENDING")]
    public const long Ascending = 0;

    /// <summary>Sorts the largest first.</summary>
    [FeriteVariable("SORT_DESCENDING")]
    public const long Descending = 1;

    private const long CannotSort = -1;

    /// <summary>
    /// A sorted copy. Elements keep their keys, and equal ones keep their order; descending order is the exact reverse of
    /// ascending. A block is given two elements and answers with a negative number, 0 or a positive number. Without one, numbers sort by value, strings ordinally,
    /// arrays by size, and objects of one class by its static <c>compare(a, b)</c>. For any other mix it gives an empty
    /// array and sets <c>err</c>.
    /// </summary>
    [FeriteFunction]
    public static ArrayValue Sort(Frame frame, Block block, ArrayValue a, long direction = Ascending)
    {
        const int WorkingBytesPerElement = 56;
        ScriptThread.Reserve((long)a.Count * WorkingBytesPerElement);
        using ArrayLoan loan = a.Lend();
        Value[] values = a.ToValues();
        int[]? order = block.IsGiven || values.Length < 2
            ? MergeSort.Order(values.Length, new BlockOrder(frame, block, values))
            : NaturalOrder(frame, values);
        if (direction == Descending)
            order.AsSpan().Reverse();
        var sorted = new ArrayValue(order?.Length ?? 0);
        foreach (int position in order ?? [])
        {
            Pacing.Step(position);
            sorted.Add(a.HasKeys ? a.KeyAt(position) : null, values[position]);
        }

        return sorted;
    }

    private static int[]? NaturalOrder(Frame frame, Value[] values)
    {
        Kinds kinds = Kinds.None;
        foreach (Value value in values)
            kinds |= value.Kind;
        return kinds switch
        {
            Kinds.Integer or Kinds.Real when values.Length >= RadixSort.WorthwhileCount => RadixSort.Order(values),
            _ when (kinds & ~Kinds.Numeric) == 0 => MergeSort.Order(values.Length, new NumberOrder(values)),
            Kinds.String => MergeSort.Order(values.Length, new TextOrder(Array.ConvertAll(values, value => value.AsString))),
            Kinds.Array => MergeSort.Order(values.Length, new NumberOrder(Array.ConvertAll(values, SizeOf))),
            Kinds.Void or Kinds.Class or Kinds.Namespace => [.. Enumerable.Range(0, values.Length)],
            _ when (kinds & ~Kinds.Object) == 0 => ObjectOrder(frame, values),
            _ => Refuse(frame, "cannot sort elements of different types without a block"),
        };
    }

    private static int[]? ObjectOrder(Frame frame, Value[] values)
    {
        if (values[0].Ref is not ScriptObject { Class: var shared } || Array.Exists(values, value => (value.Ref as ScriptObject)?.Class != shared))
            return Refuse(frame, "cannot sort objects without a block unless they are all of one class");
        var search = new MemberSearch(shared, isStatic: true, viewer: null, shared) { IgnoresAccess = true };
        return search.Function(frame, "compare", values.AsSpan(0, 2), out _) is { } compare
            ? MergeSort.Order(values.Length, new ClassOrder(frame, shared, compare, values))
            : Refuse(frame, $"cannot sort objects of class {shared.FullName}: it has no static function compare(object, object)");
    }

    private static Value SizeOf(Value array) => (long)((ArrayValue)array.Ref!).Count;

    private static int[]? Refuse(Frame frame, string reason)
    {
        frame.SetError(CannotSort, reason);
        return null;
    }

    private static bool IsPositive(Value answer) => answer.IsNumeric && answer.AsDouble > 0;

    private readonly struct NumberOrder(Value[] values) : IOrder
    {
        // CompareTo gives NaN a place in the order.
        public bool IsGreater(int left, int right) =>
            values[left].IsReal || values[right].IsReal ? values[left].AsDouble.CompareTo(values[right].AsDouble) > 0 : values[left].Bits > values[right].Bits;
    }

    private readonly struct TextOrder(string[] texts) : IOrder
    {
        public bool IsGreater(int left, int right)
        {
            Pacing.Scan(texts[left].Length);
            return string.CompareOrdinal(texts[left], texts[right]) > 0;
        }
    }

    private readonly struct BlockOrder(Frame frame, Block block, Value[] values) : IOrder
    {
        public bool IsGreater(int left, int right) => IsPositive(block.Deliver(frame, values[left], values[right]));
    }

    private readonly struct ClassOrder(Frame frame, ScriptClass owner, Function compare, Value[] values) : IOrder
    {
        public bool IsGreater(int left, int right)
        {
            frame.Block = null;
            return IsPositive(frame.Checked(compare.Invoke(frame, owner, [values[left], values[right]])));
        }
    }
}
