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
/// </summary>
internal sealed class ArrayValue
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
    private const int Shared = 2;
    private const int LeastPackedCount = 32;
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

    public ArrayValue(int capacity = 0) => _items = capacity == 0 ? [] : Allocate(capacity);

    private ArrayValue(Value[] items, KeyTable? keys) => (_items, _keys, _end, _direct) = (items, keys, items.Length, items.Length);

    /// <summary>The value of a new array variable. It counts as shared, so it never changes.</summary>
    public static ArrayValue Empty { get; } = new() { _owners = Shared };

    public int Count { [MethodImpl(Inline)] get => _end - _start - _holes; }

    /// <summary>Lets compiled code reach a position for which <see cref="IsDirect"/> holds, unless the array is packed.</summary>
    public Value[] Items => _items;

    public PackedElements Packed { get; private set; } = PackedElements.None;

    public bool HasKeys => _keys is not null;

    public bool IsExclusive { [MethodImpl(Inline)] get => ((_owners & Shared) | _loans) == 0; }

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
        int length = _end - _start;
        PackedElements packed = Packed;
        var copy = new ArrayValue(packed.IsInUse ? 0 : length) { _end = length, _holes = _holes, _owners = 1 };
        if (packed.IsInUse)
            packed.CopyTo(_start, copy.Packed = new PackedElements(packed.Kind, length), 0, length);
        Value[] items = copy._items;
        ReadOnlySpan<Value> source = packed.IsInUse ? default : _items.AsSpan(_start, length);
        for (int i = 0; i < items.Length; i++)
            Value.Store(ref items[i], source[i].Retained());
        if (_keys is not null)
            copy._keys = _start == 0 ? _keys.Share() : _keys.Copy(_start, length);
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
            : Packed.TrySet(index, value) ? value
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
            Rearrange(_items.Length, 0);
        int index = IndexOf(key);
        return index < 0 ? -1 : index - _start;
    }

    /// <summary>The element with a key, or void.</summary>
    public Value Get(string key) => IndexOf(key) is >= 0 and int index ? _items[index] : Value.Void;

    public bool TryGet(string key, out Value value)
    {
        int index = IndexOf(key);
        value = index < 0 ? Value.Void : _items[index];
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
        if (key is not null)
        {
            Unpack();
            _keys = _keys?.Writable() ?? new KeyTable();
        }

        Add(value);
        if (key is not null)
            _keys!.Add(key, _end - 1, _items.Length);
    }

    public void AddFirst(Value value)
    {
        if (_start == 0)
            MakeRoom(atFront: true);
        Replace(--_start, value);
        Recount();
    }

    public Value RemoveAt(int position) => RemoveIndex(IndexAt(position));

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

    [MethodImpl(Inline)]
    private static Value[] Allocate(int capacity)
    {
        ScriptThread.Reserve(16L * capacity);
        return new Value[capacity];
    }

    private int FindIndex(int position)
    {
        if ((uint)position >= (uint)Count)
            throw Errors.OutOfRange(position, Count, "array");
        if (_holes > 0 && position == Count - 1)
            return _end - 1;
        if (_holes > 0 && position > 0)
            Rearrange(_items.Length, 0);
        return _start + position;
    }

    [MethodImpl(Inline)]
    private void Recount() => Packed.SetDirectCount(_direct = (_start | _holes) == 0 ? _end : 0);

    private Value Replace(int index, Value value)
    {
        if (Packed.TrySet(index, value))
            return value;
        Unpack();
        return _items[index] = value.Retained();
    }

    private void AddSlowly(Value value)
    {
        if (_end >= Packed.Capacity)
            MakeRoom(atFront: false);
        Replace(_end, value);
        _end++;
        Recount();
    }

    private void Unpack()
    {
        PackedElements packed = Packed;
        if (!packed.IsInUse)
            return;
        Value[] items = Allocate(packed.Capacity);
        for (int index = _start; index < _end; index++)
            items[index] = packed[index];
        (_items, Packed) = (items, PackedElements.None);
    }

    private bool CanPack()
    {
        if (_keys is not null || Count < LeastPackedCount || _items[_start] is not { IsNumeric: true, Ref: var tag })
            return false;
        foreach (Value item in _items.AsSpan(_start, Count))
        {
            if (item.Ref != tag)
                return false;
        }

        return true;
    }

    private void Repack(int capacity, int start)
    {
        int count = Count;
        PackedElements old = Packed;
        var packed = new PackedElements(old.IsInUse ? old.Kind : PackedElements.KindOf(_items[_start]), capacity);
        if (old.IsInUse)
            old.CopyTo(_start, packed, start, count);
        for (int i = 0; i < count && !old.IsInUse; i++)
            packed.TrySet(start + i, _items[_start + i]);
        (Packed, _items, _start, _end) = (packed, [], start, start + count);
    }

    private Value RemoveIndex(int index)
    {
        Value removed = ValueAtIndex(index);
        (removed.Ref as ArrayValue)?.Release();
        if (_keys is not null)
            (_keys = _keys.Writable()).Remove(index);
        if (_holes == 0 && (_keys is null || index == _start || index == _end - 1))
            CloseUp(index);
        else
            LeaveHole(index);
        Recount();
        return removed;
    }

    /// <summary>Moves the elements on the shorter side of an index over it.</summary>
    private void CloseUp(int index)
    {
        bool movesFront = index - _start < _end - 1 - index;
        (int from, int to, int count) = movesFront ? (_start, _start + 1, index - _start) : (index + 1, index, _end - 1 - index);
        int freed = movesFront ? _start++ : --_end;
        if (count > 0 && Packed.IsInUse)
            Packed.CopyTo(from, Packed, to, count);
        else if (count > 0)
            Array.Copy(_items, from, _items, to, count);
        if (!Packed.IsInUse)
            _items[freed] = default;
    }

    private void LeaveHole(int index)
    {
        _items[index] = Value.Missing;
        _holes++;
        for (; _holes > 0 && _items[_start].IsMarker; _holes--)
            _start++;
        for (; _holes > 0 && _items[_end - 1].IsMarker; _holes--)
            _end--;
    }

    private void MakeRoom(bool atFront)
    {
        int count = Count;
        int capacity = (int)Math.Clamp(2L * count, 4, MaxCount);
        if (capacity <= count)
            throw Errors.Fail("the array would be too large");

        // An array that has grown at the front may do so again, and keeps room at both ends.
        int start = atFront ? (capacity - count + 1) / 2 : _start > 0 ? (capacity - count) / 4 : 0;
        if (Packed.IsInUse || CanPack())
            Repack(capacity, start);
        else if (_holes == 0 && _keys is null)
            Grow(capacity, start);
        else
            Rearrange(capacity, start);
    }

    private void Grow(int capacity, int start)
    {
        int count = Count;
        Value[] items = Allocate(capacity);
        _items.AsSpan(_start, count).CopyTo(items.AsSpan(start));
        (_items, _start, _end) = (items, start, start + count);
    }

    private void Rearrange(int capacity, int start)
    {
        // Closing holes is a read as scripts see it, so threads that only read may get here together.
        lock (this)
        {
            Value[] items = Allocate(capacity);
            int end = start;
            if (_holes == 0 && start == _start)
            {
                Array.Copy(_items, _start, items, start, _end - _start);
                end += _end - _start;
            }
            else
            {
                KeyTable? keys = _keys is null ? null : new KeyTable();
                for (int index = _start; index < _end; index++)
                {
                    if (_items[index].IsMarker)
                        continue;
                    if (_keys?[index] is { } key)
                        keys!.Add(key, end, capacity);
                    items[end++] = _items[index];
                }

                _keys = keys;
            }

            (_items, _start, _end, _holes) = (items, start, end, 0);
            Recount();
        }
    }
}
