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
/// the middle leaves a hole, and holes are closed when a position next matters.
/// </para>
/// </summary>
internal sealed class ArrayValue
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
    private const int Shared = 2;

    private Value[] _items;
    private KeyTable? _keys;
    private int _start;
    private int _end;

    // The element count when there are no holes, otherwise zero: one compare admits a position to the fast path.
    private int _dense;
    private int _holes;
    private int _loans;
    private int _owners;

    public ArrayValue(int capacity = 0) => _items = capacity == 0 ? [] : Allocate(capacity);

    /// <summary>The value of a new array variable. It counts as shared, so it never changes.</summary>
    public static ArrayValue Empty { get; } = new() { _owners = Shared };

    public int Count { [MethodImpl(Inline)] get => _end - _start - _holes; }

    /// <summary>With <see cref="Start"/>, lets compiled code reach a position for which <see cref="IsDirect"/> holds.</summary>
    public Value[] Items => _items;

    public int Start => _start;

    public bool HasKeys => _keys is not null;

    public bool IsExclusive { [MethodImpl(Inline)] get => ((_owners & Shared) | _loans) == 0; }

    /// <summary>The element at a position from 0 to Count - 1. The setter makes no type check.</summary>
    public Value this[int position]
    {
        get
        {
            int index = IndexAt(position);
            return _items[index];
        }

        set => Replace(IndexAt(position), value);
    }

    /// <summary>Makes an array of values that have each been retained, and keeps <paramref name="items"/>.</summary>
    public static ArrayValue Adopt(Value[] items) => new() { _items = items, _end = items.Length, _dense = items.Length };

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
        var copy = new ArrayValue(length) { _end = length, _dense = _dense, _holes = _holes, _owners = 1 };
        Array.Copy(_items, _start, copy._items, 0, length);
        copy._keys = _keys?.Copy(_start, length);
        foreach (Value item in copy._items)
            item.Retained();
        return copy;
    }

    /// <summary>Whether <see cref="At"/> may be used for a position.</summary>
    [MethodImpl(Inline)]
    public bool IsDirect(long position) => (ulong)position < (uint)_dense;

    [MethodImpl(Inline)]
    public ref Value At(long position) => ref _items[_start + (int)position];

    /// <summary>The element at an index that <see cref="IndexAt"/> or <see cref="IndexOf"/> gave.</summary>
    [MethodImpl(Inline)]
    public ref Value AtIndex(int index) => ref _items[index];

    public int IndexAt(int position)
    {
        if ((uint)position >= (uint)Count)
            throw Errors.OutOfRange(position, Count, "array");
        if (_holes > 0 && position == Count - 1)
            return _end - 1;
        if (_holes > 0 && position > 0)
            Rearrange(_items.Length, 0);
        return _start + position;
    }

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
        if (_end >= _items.Length)
            MakeRoom(atFront: false);
        Value.Store(ref _items[_end], value.Retained());
        _end++;
        if (_holes == 0)
            _dense++;
    }

    /// <summary>Appends an element whose key, if it has one, is not yet in the array.</summary>
    public void Add(string? key, Value value)
    {
        Add(value);
        if (key is not null)
            (_keys ??= new KeyTable()).Add(key, _end - 1, _items.Length);
    }

    public void AddFirst(Value value)
    {
        if (_start == 0)
            MakeRoom(atFront: true);
        _items[--_start] = value.Retained();
        _dense = _holes == 0 ? Count : 0;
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

    private void Replace(int index, Value value) => _items[index] = value.Retained();

    private Value RemoveIndex(int index)
    {
        Value removed = _items[index];
        (removed.Ref as ArrayValue)?.Release();
        _keys?.Remove(index);
        if (_holes == 0 && (index == _start || index == _end - 1))
        {
            _items[index] = default;
            if (index == _end - 1)
                _end--;
            else
                _start++;
        }
        else
        {
            LeaveHole(index);
        }

        _dense = _holes == 0 ? Count : 0;
        return removed;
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
        int capacity = (int)Math.Clamp(2L * count, 4, Array.MaxLength);
        if (capacity <= count)
            throw Errors.Fail("the array would be too large");

        // An array that has grown at the front may do so again, and keeps room at both ends.
        Rearrange(capacity, atFront ? (capacity - count + 1) / 2 : _start > 0 ? (capacity - count) / 4 : 0);
    }

    private void Rearrange(int capacity, int start)
    {
        // Closing holes is a read as scripts see it, so threads that only read may get here together.
        lock (this)
        {
            Value[] items = Allocate(capacity);
            int end = start;
            if (_holes == 0 && (_keys is null || start == _start))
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

            (_items, _start, _end, _holes, _dense) = (items, start, end, 0, end - start);
        }
    }
}
