using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Values;

/// <summary>
/// The characters of strings that are being appended to. A value names a buffer and a length. Written characters
/// never change, so many values can share a buffer, and the one that ends at its tip appends in place.
/// </summary>
internal sealed class TextBuffer
{
    // Past this a buffer grows by half, to waste less.
    private const int LargeLength = 1 << 10;

    private readonly char[] _characters;
    private int _used;
    private string? _flat;

    private TextBuffer(int capacity)
    {
        ScriptThread.Reserve(2L * capacity);
        _characters = GC.AllocateUninitializedArray<char>(capacity);
    }

    public static Value Join(ReadOnlySpan<char> head, ReadOnlySpan<char> tail)
    {
        int length = head.Length + tail.Length;
        var buffer = new TextBuffer((int)Math.Min(length + (long)(length < LargeLength ? length : length / 2), Strings.MaxLength)) { _used = length };
        head.CopyTo(buffer._characters);
        tail.CopyTo(buffer._characters.AsSpan(head.Length));
        return new Value(buffer, length);
    }

    /// <summary>A data race can pair this buffer with another value's length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<char> Prefix(int length) => new(_characters, 0, (uint)length <= (uint)_used ? length : _used);

    public string Flatten(int length) => _flat is { } flat && flat.Length == length ? flat : _flat = new string(Prefix(length));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAppend(int length, ReadOnlySpan<char> tail)
    {
        // Two threads may each hold their own copy of the string; only one may claim the room after it.
        if (tail.Length > _characters.Length - length || Interlocked.CompareExchange(ref _used, length + tail.Length, length) != length)
            return false;
        if (tail.Length == 1)
            _characters[length] = tail[0];
        else
            tail.CopyTo(_characters.AsSpan(length));
        return true;
    }
}
