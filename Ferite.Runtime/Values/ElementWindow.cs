using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Values;

/// <summary>An array's elements at one moment, for moving them. Its bounds fit its storage, whatever a data race has done to the array.</summary>
internal readonly struct ElementWindow
{
    private const int LeastPackedCount = 32;

    private readonly Value[] _items;
    private readonly PackedElements _packed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ElementWindow(Value[] items, PackedElements packed, int start, int end)
    {
        (_items, _packed) = (items, packed);
        End = Math.Min(Math.Max(end, 0), items.Length > 0 ? items.Length : packed.Capacity);
        Start = Math.Min(Math.Max(start, 0), End);
    }

    public int Start { get; }

    public int End { get; }

    /// <summary>Holes included.</summary>
    public int Length => End - Start;

    public bool IsPacked => _items.Length == 0 && _packed.IsInUse;

    /// <summary>Empty if the elements are packed.</summary>
    public Span<Value> Items => _items.Length == 0 ? default : _items.AsSpan(Start, Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value[] Allocate(int capacity)
    {
        ScriptThread.Reserve(16L * capacity);
        return new Value[capacity];
    }

    public bool IsWorthPacking()
    {
        if (Items is not [{ IsNumeric: true, Ref: var tag }, ..] || Length < LeastPackedCount)
            return IsPacked;
        foreach (Value item in Items)
        {
            if (item.Ref != tag)
                return false;
        }

        return true;
    }

    public PackedElements ToPacked(int capacity, int start)
    {
        var packed = new PackedElements(IsPacked ? _packed.Kind : PackedElements.KindOf(_items[Start]), capacity);
        if (IsPacked)
            _packed.CopyTo(Start, packed, start, Length);
        foreach (Value item in Items)
            packed.TrySet(start++, item);
        return packed;
    }

    public Value[] ToItems(int capacity, int start)
    {
        Value[] items = Allocate(capacity);
        Items.CopyTo(items.AsSpan(start));
        for (int i = 0; IsPacked && i < Length; i++)
            items[start + i] = _packed[Start + i];
        return items;
    }

    /// <summary>Moves the elements on the shorter side of an index over it, and gives the bounds that are left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Start, int End) CloseUp(int index)
    {
        if (index < Start || index >= End)
            return (Start, End);
        bool movesFront = index - Start < End - 1 - index;
        (int from, int to, int count) = movesFront ? (Start, Start + 1, index - Start) : (index + 1, index, End - 1 - index);
        if (count > 0 && IsPacked)
            _packed.CopyTo(from, _packed, to, count);
        else if (count > 0)
            Array.Copy(_items, from, _items, to, count);
        if (_items.Length > 0)
            _items[movesFront ? Start : End - 1] = default;
        return movesFront ? (Start + 1, End) : (Start, End - 1);
    }
}
