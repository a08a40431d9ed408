using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Values;

/// <summary>
/// The storage of an array: elements in order, any of which may have a key.
/// <para>
/// Arrays are values, copied lazily. Storing one in a second place marks it shared for good, and passing one to a
/// function lends it for the length of the call. A writer asks its variable for an exclusive array first, and
/// gets a copy if the array is shared or on loan. The methods that change an array assume that this was done.
/// </para>
/// <para>
/// The elements sit in a window of <c>_items</c>, so both ends grow and shrink in constant time. Deleting from
/// the middle of an array with keys leaves a hole, and holes are closed when a position next matters.
/// </para>
/// <para>
/// An array that grows large with one kind of number, or booleans, and no keys is packed. The same window then lies
/// in <see cref="Packed"/> and <c>_items</c> is empty, so its bounds check tells the two apart at no cost.
/// </para>
/// <para>
/// Threads may race on an array. That may lose updates, but must not raise: only work on keys and growth take the
/// lock, and the rest puts up with fields that do not agree.
/// </para>
/// </summary>
internal sealed class ArrayValue
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
    private const int Shared = 2;
    private const int LeastCapacity = 4;
    private const int MaxCount = 2_000_000_000;

    private Value[] _items;
    private KeyTable? _keys;
    private int _start;
    private int _end;

    // The element count while positions are indexes, otherwise zero: one compare admits a position to the fast path.
    private int _direct;
    private int _holes;
    private int _loans;
    private int _owners;

    public ArrayValue(int capacity = 0) => _items = capacity == 0 ? [] : ElementWindow.Allocate(capacity);

    private ArrayValue(Value[] items, KeyTable? keys) => (_items, _keys, _end, _direct) = (items, keys, items.Length, items.Length);

    /// <summary>The value of a new array variable. It counts as shared, so it never changes.</summary>
    public static ArrayValue Empty { get; } = new() { _owners = Shared };

    public int Count { [MethodImpl(Inline)] get => Math.Max(_end - _start - _holes, 0); }

    /// <summary>Lets compiled code reach a position for which <see cref="IsDirect"/> holds, unless the array is packed.</summary>
    public Value[] Items => _items;

    public PackedElements Packed { get; private set; } = PackedElements.None;

    public bool HasKeys => _keys is not null;

    public bool IsExclusive { [MethodImpl(Inline)] get => ((_owners & Shared) | _loans) == 0; }

    // Void, so that a thread which reads one as it is made sees a missing key.
    private static Value Hole => new(Value.VoidTagObject, 1);

    private ElementWindow Window { [MethodImpl(Inline)] get => new(_items, Packed, _start, _end); }

    /// <summary>The element at a position from 0 to Count - 1. The setter makes no type check.</summary>
    public Value this[int position]
    {
        [MethodImpl(Inline)]
        get => ValueAtIndex(IndexAt(position));
        set => Replace(IndexAt(position), value);
    }

    /// <summary>Makes an array of values that have each been retained, and keeps <paramref name="items"/>.</summary>
    [MethodImpl(Inline)]
    public static ArrayValue Adopt(Value[] items) => new(items, null);

    /// <summary>The same, with a shared key for each.</summary>
    [MethodImpl(Inline)]
    public static ArrayValue AdoptKeyed(Value[] items, KeyTable keys) => new(items, keys);

    public static ArrayValue Of(params ReadOnlySpan<Value> values)
    {
        var array = new ArrayValue(values.Length);
        foreach (Value value in values)
            array.Add(value);
        return array;
    }

    public static ArrayValue From(IEnumerable<string> strings)
    {
        var array = new ArrayValue();
        foreach (string text in strings)
            array.Add(text);
        return array;
    }

    [MethodImpl(Inline)]
    public void Retain()
    {
        if (_owners < Shared)
            _owners++;
    }

    /// <summary>Notes that the array's only holder has let go of it.</summary>
    [MethodImpl(Inline)]
    public void Release()
    {
        if (_owners == 1)
            _owners = 0;
    }

    /// <summary>Freezes the array: from now on every writer copies it.</summary>
    public ArrayValue Share()
    {
        _owners = Shared;
        return this;
    }

    /// <summary>Keeps the array as it is until the loan is disposed, whatever script code runs meanwhile.</summary>
    public ArrayLoan Lend() => new(this);

    [MethodImpl(Inline)]
    public void BeginLoan() => _loans++;

    [MethodImpl(Inline)]
    public void EndLoan() => _loans--;

    /// <summary>An exclusive copy, for one holder.</summary>
    public ArrayValue Copy()
    {
        ElementWindow window = Window;
        ReadOnlySpan<Value> source = window.Items;
        var copy = new ArrayValue(source.Length) { _end = window.Length, _holes = _holes, _owners = 1 };
        if (window.IsPacked)
            copy.Packed = window.ToPacked(window.Length, 0);
        Value[] items = copy._items;
        for (int i = 0; i < items.Length; i++)
            Value.Store(ref items[i], source[i].Retained());
        if (_keys is { } keys)
            copy._keys = window.Start == 0 ? keys.Share() : keys.Copy(window.Start, window.Length);
        copy.Recount();
        return copy;
    }

    /// <summary>Whether a position is in range and is also its element's index.</summary>
    [MethodImpl(Inline)]
    public bool IsDirect(long position) => (ulong)position < (uint)_direct;

    /// <summary>The index of a position, counted from the end if negative; or -1 if it is out of range or there are holes.</summary>
    [MethodImpl(Inline)]
    public int QuickIndex(long position)
    {
        long index = position + (position < 0 ? _end : _start);
        return index >= _start && index < _end && _holes == 0 ? (int)index : -1;
    }

    /// <summary>The element at an index that <see cref="IndexAt"/> or <see cref="IndexOf"/> gave.</summary>
    [MethodImpl(Inline)]
    public Value ValueAtIndex(int index)
    {
        Value[] items = _items;
        return (uint)index < (uint)items.Length ? items[index] : Packed[index];
    }

    /// <summary>Assigns with the language's checks, and gives the value stored.</summary>
    [MethodImpl(Inline)]
    public Value AssignAtIndex(int index, Value value)
    {
        Value[] items = _items;
        return (uint)index < (uint)items.Length ? TypeRules.Store(ref items[index], DeclaredType.Void, value, name: null)
            : Packed.TrySet(index, value) || index >= Packed.Capacity ? value
            : Replace(index, TypeRules.Assign(DeclaredType.Void, Packed[index], value, name: null));
    }

    /// <summary>Gives an element that is an array a copy of its own, if it needs one before a write.</summary>
    public ArrayValue WritableAtIndex(int index)
    {
        if (ValueAtIndex(index).Ref is not ArrayValue array)
            throw Errors.NotAnArray(ValueAtIndex(index));
        if (!array.IsExclusive)
            _items[index] = array = array.Copy();
        return array;
    }

    [MethodImpl(Inline)]
    public int IndexAt(int position) => (uint)position < (uint)_direct ? position : FindIndex(position);

    /// <summary>Where the element with a key is stored, or -1.</summary>
    [MethodImpl(Inline)]
    public int IndexOf(string key) => _keys is null ? -1 : _keys.Find(key);

    public string? KeyAt(int position)
    {
        int index = IndexAt(position);
        return _keys?[index];
    }

    /// <summary>The position of the element with a key, or -1.</summary>
    public int PositionOf(string key)
    {
        if (_holes > 0 && IndexOf(key) > _start)
            CloseHoles();
        int index = IndexOf(key);
        return index < 0 ? -1 : index - _start;
    }

    /// <summary>The element with a key, or void.</summary>
    public Value Get(string key) => IndexOf(key) is >= 0 and int index ? ValueAtIndex(index) : Value.Void;

    public bool TryGet(string key, out Value value)
    {
        int index = IndexOf(key);
        value = index < 0 ? Value.Void : ValueAtIndex(index);
        return index >= 0;
    }

    /// <summary>Adds or replaces the element with a key, with no type check.</summary>
    public void Set(string key, Value value)
    {
        int index = IndexOf(key);
        if (index >= 0)
            Replace(index, value);
        else
            Add(key, value);
    }

    [MethodImpl(Inline)]
    public void Add(Value value)
    {
        Value[] items = _items;
        int end = _end;
        if ((uint)end < (uint)items.Length)
        {
            Value.Store(ref items[end], value.Retained());
        }
        else if (!Packed.TryAppend(end, value))
        {
            AddSlowly(value);
            return;
        }

        _end = end + 1;
        if (_direct == end)
            _direct = end + 1;
    }

    /// <summary>Appends an element whose key, if it has one, is not yet in the array.</summary>
    public void Add(string? key, Value value)
    {
        if (key is null)
        {
            Add(value);
            return;
        }

        lock (this)
        {
            Unpack();
            _keys = _keys?.Writable() ?? new KeyTable();

            // Another thread may have added the key meanwhile.
            if (_keys.Find(key) >= 0)
                return;
            Add(value);
            if (Window is { Length: > 0 } window)
                _keys.Add(key, window.End - 1, _items.Length);
        }
    }

    public void AddFirst(Value value)
    {
        if (_start <= 0)
            MakeRoom(atFront: true);
        Replace(_start = Math.Max(_start - 1, 0), value);
        Recount();
    }

    public Value RemoveAt(int position) => RemoveIndex(IndexAt(position));

    /// <summary>Gives void if the array is empty.</summary>
    public Value RemoveFirst() => Count == 0 ? Value.Void : RemoveIndex(_start);

    /// <summary>Gives void if the array is empty.</summary>
    public Value RemoveLast() => Count == 0 ? Value.Void : RemoveIndex(_end - 1);

    public bool Remove(string key)
    {
        int index = IndexOf(key);
        if (index >= 0)
            RemoveIndex(index);
        return index >= 0;
    }

    public Value[] ToValues()
    {
        var values = new Value[Count];
        for (int i = 0; i < values.Length; i++)
            values[i] = this[i];
        return values;
    }

    private int FindIndex(int position)
    {
        if ((uint)position >= (uint)Count)
            throw Errors.OutOfRange(position, Count, "array");
        if (_holes > 0 && position == Count - 1)
            return _end - 1;
        if (_holes > 0 && position > 0)
            CloseHoles();
        return _start + position;
    }

    [MethodImpl(Inline)]
    private void Recount() => Packed.SetDirectCount(_direct = (_start | _holes) == 0 ? _end : 0);

    private Value Replace(int index, Value value)
    {
        if (Packed.TrySet(index, value))
            return value;
        if (index < Packed.Capacity)
            Unpack();
        Value[] items = _items;
        return (uint)index < (uint)items.Length ? items[index] = value.Retained() : value;
    }

    private void AddSlowly(Value value)
    {
        if (_end >= Packed.Capacity)
            MakeRoom(atFront: false);
        int end = _end;
        Replace(end, value);
        _end = end + 1;
        Recount();
    }

    private void Unpack()
    {
        if (!Packed.IsInUse)
            return;
        lock (this)
        {
            if (Window is { IsPacked: true } window)
                (_items, Packed) = (window.ToItems(Packed.Capacity, window.Start), PackedElements.None);
        }
    }

    private Value RemoveIndex(int index)
    {
        Value removed = ValueAtIndex(index);
        (removed.Ref as ArrayValue)?.Release();
        if (_keys is null)
            (_start, _end) = Window.CloseUp(index);
        else
            RemoveKeyed(index);
        Recount();
        return removed;
    }

    private void RemoveKeyed(int index)
    {
        lock (this)
        {
            ElementWindow window = Window;
            if (index < window.Start || index >= window.End || _items[index].IsSame(Hole))
                return;
            (_keys = _keys!.Writable()).Remove(index);
            _items[index] = Hole;
            (int start, int end, int holes) = (window.Start, window.End, _holes + 1);
            for (; start < end && _items[start].IsSame(Hole); holes--)
                _items[start++] = default;
            for (; start < end && _items[end - 1].IsSame(Hole); holes--)
                _items[--end] = default;
            (_start, _end, _holes) = (start, end, Math.Max(holes, 0));
        }
    }

    private void MakeRoom(bool atFront)
    {
        // Nothing can be out of step in an array that has no storage yet, and small arrays are spared the lock.
        if (_end == 0 && _items.Length == 0 && !Packed.IsInUse && !atFront)
        {
            _items = new Value[LeastCapacity];
            return;
        }

        lock (this)
        {
            ElementWindow window = Window;
            int count = Math.Max(window.Length - _holes, 0);
            int capacity = (int)Math.Clamp(2L * count, LeastCapacity, MaxCount);
            if (capacity <= count)
                throw Errors.Fail("the array would be too large");

            // An array that has grown at the front may do so again, and keeps room at both ends.
            int start = atFront ? (capacity - count + 1) / 2 : window.Start > 0 ? (capacity - count) / 4 : 0;
            if (_keys is null && window.IsWorthPacking())
                (Packed, _items, _start, _end) = (window.ToPacked(capacity, start), [], start, start + count);
            else if (_keys is null || (_holes == 0 && start == window.Start))
                (_items, Packed, _start, _end) = (window.ToItems(capacity, start), PackedElements.None, start, start + count);
            else
                MoveKeyed(window, capacity, start);
            Recount();
        }
    }

    private void CloseHoles()
    {
        // This is a read as scripts see it, so threads that only read may get here together.
        lock (this)
        {
            if (_holes > 0)
                MoveKeyed(Window, _items.Length, 0);
            Recount();
        }
    }

    private void MoveKeyed(ElementWindow window, int capacity, int start)
    {
        Value[] items = ElementWindow.Allocate(capacity);
        var keys = new KeyTable();
        int end = start;
        for (int index = window.Start; index < window.End && end < capacity; index++)
        {
            if (_items[index].IsSame(Hole))
                continue;
            if (_keys![index] is { } key)
                keys.Add(key, end, capacity);
            items[end++] = _items[index];
        }

        (_keys, _items, _start, _end, _holes) = (keys, items, start, end, 0);
    }
}
