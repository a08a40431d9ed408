using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ferite.Runtime.Values;

/// <summary>
/// Elements that are all integers, all reals or all booleans, kept without their tags: a word each, or a byte for a
/// boolean. The garbage collector need not scan them. The default has no room for anything.
/// </summary>
internal readonly struct PackedElements
{
    /// <summary>The <see cref="Value.Ref"/> of every element.</summary>
    public readonly object? Tag;

    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly long[]? _words;

    public PackedElements(object? tag, int capacity)
    {
        int words = tag == Value.BooleanTagObject ? (int)((capacity + 7L) / 8) : capacity;
        ScriptThread.Reserve(8L * words);
        (Tag, _words) = (tag, GC.AllocateUninitializedArray<long>(words));
    }

    public bool IsInUse { [MethodImpl(Inline)] get => _words is not null; }

    public int Capacity { [MethodImpl(Inline)] get => _words is not { } words ? 0 : AreBytes ? 8 * words.Length : words.Length; }

    private bool AreBytes { [MethodImpl(Inline)] get => Tag == Value.BooleanTagObject; }

    public Value this[int index] { [MethodImpl(Inline)] get => new(Tag, AreBytes ? ByteAt(index) : WordAt(index)); }

    [MethodImpl(Inline)]
    public long WordAt(int index) => _words![index];

    [MethodImpl(Inline)]
    public long ByteAt(int index) => Byte(index);

    [MethodImpl(Inline)]
    public void SetWord(int index, long bits) => _words![index] = bits;

    [MethodImpl(Inline)]
    public void SetByte(int index, long bits) => Byte(index) = (byte)bits;

    /// <summary>Stores a value if it is of the elements' kind and there is room for it.</summary>
    [MethodImpl(Inline)]
    public bool TrySet(int index, Value value)
    {
        if (value.Ref != Tag || (uint)index >= (uint)Capacity)
            return false;
        if (AreBytes)
            SetByte(index, value.Bits);
        else
            SetWord(index, value.Bits);
        return true;
    }

    public void CopyTo(int from, PackedElements target, int to, int count)
    {
        if (AreBytes)
            MemoryMarshal.AsBytes(_words.AsSpan()).Slice(from, count).CopyTo(MemoryMarshal.AsBytes(target._words.AsSpan())[to..]);
        else
            _words.AsSpan(from, count).CopyTo(target._words.AsSpan(to));
    }

    [MethodImpl(Inline)]
    private ref byte Byte(int index) => ref Unsafe.Add(ref Unsafe.As<long, byte>(ref _words![index >> 3]), index & 7);
}
