using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ferite.Runtime.Values;

/// <summary>
/// Elements that are all integers, all reals or all booleans, kept without their tags: a word each, or a byte for a
/// boolean. The garbage collector need not scan them.
/// <para>
/// A header comes first. It has, for each kind, how many elements of that kind can be reached directly, so one compare
/// checks both kind and bounds. The counts live in the array that they describe and never pass its capacity, so the
/// unchecked accesses stay inside it even in a data race.
/// </para>
/// </summary>
internal readonly struct PackedElements
{
    public const int Integers = 0;
    public const int Reals = 1;
    public const int Booleans = 2;

    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
    private const int KindWord = 3;
    private const int CapacityWord = 4;
    private const int HeaderWords = 5;

    private readonly long[] _words;

    public PackedElements(int kind, int capacity)
    {
        long words = HeaderWords + (kind == Booleans ? (capacity + 7L) / 8 : capacity);
        ScriptThread.Reserve(8 * words);
        _words = GC.AllocateUninitializedArray<long>((int)words);
        (_words[Integers], _words[Reals], _words[Booleans], _words[KindWord], _words[CapacityWord]) = (0, 0, 0, kind, capacity);
    }

    /// <summary>Has no room, and so never changes.</summary>
    public static PackedElements None { get; } = new(Integers, 0);

    public int Kind { [MethodImpl(Inline)] get => (int)Word(KindWord); }

    public int Capacity { [MethodImpl(Inline)] get => (int)Word(CapacityWord); }

    public bool IsInUse { [MethodImpl(Inline)] get => Capacity > 0; }

    public Value this[int index]
    {
        [MethodImpl(Inline)]
        get => (uint)index >= (uint)Capacity ? default : new Value(TagOf(Kind), BitsAt(Kind, index));
    }

    /// <summary>The kind in which a number or boolean is packed.</summary>
    public static int KindOf(Value numeric) => numeric.IsInteger ? Integers : numeric.IsReal ? Reals : Booleans;

    [MethodImpl(Inline)]
    public bool IsDirect(int kind, long position) => (ulong)position < (ulong)Word(kind);

    /// <summary>Only for a position that is direct for the kind.</summary>
    [MethodImpl(Inline)]
    public long BitsAt(int kind, long position) => kind == Booleans ? Byte(position) : Word(HeaderWords + position);

    /// <summary>Only for a position that is direct for the kind.</summary>
    [MethodImpl(Inline)]
    public void SetBitsAt(int kind, long position, long bits)
    {
        if (kind == Booleans)
            Byte(position) = (byte)bits;
        else
            Word(HeaderWords + position) = bits;
    }

    [MethodImpl(Inline)]
    public void SetDirectCount(int count)
    {
        if (IsInUse)
            Word(Kind) = Math.Min((uint)count, (uint)Capacity);
    }

    /// <summary>Stores a value if it is of the elements' kind and there is room for it.</summary>
    [MethodImpl(Inline)]
    public bool TrySet(int index, Value value)
    {
        int kind = value.IsInteger ? Integers : value.IsReal ? Reals : value.IsBoolean ? Booleans : -1;
        if (kind != Kind || (uint)index >= (uint)Capacity)
            return false;
        SetBitsAt(kind, index, value.Bits);
        return true;
    }

    /// <summary>Adds a value after the direct elements, if there are that many of its kind and there is room.</summary>
    [MethodImpl(Inline)]
    public bool TryAppend(int count, Value value)
    {
        int kind = value.IsInteger ? Integers : value.IsReal ? Reals : Booleans;
        if (count <= 0 || count != Word(kind) || count >= Capacity || (kind == Booleans && !value.IsBoolean))
            return false;
        SetBitsAt(kind, count, value.Bits);
        Word(kind) = count + 1;
        return true;
    }

    public void CopyTo(int from, PackedElements target, int to, int count)
    {
        if (Kind == Booleans)
            MemoryMarshal.AsBytes(Elements).Slice(from, count).CopyTo(MemoryMarshal.AsBytes(target.Elements)[to..]);
        else
            Elements.Slice(from, count).CopyTo(target.Elements[to..]);
    }

    private Span<long> Elements => _words.AsSpan(HeaderWords);

    [MethodImpl(Inline)]
    private static object? TagOf(int kind) => kind == Integers ? null : kind == Reals ? Value.RealTagObject : Value.BooleanTagObject;

    [MethodImpl(Inline)]
    private ref long Word(long index) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_words), (nint)index);

    [MethodImpl(Inline)]
    private ref byte Byte(long index) => ref Unsafe.Add(ref Unsafe.As<long, byte>(ref Word(HeaderWords)), (nint)index);
}
