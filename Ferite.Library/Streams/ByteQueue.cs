using System.Text;

namespace Ferite.Library.Streams;

/// <summary>Bytes that are added at one end and taken from the other.</summary>
internal sealed class ByteQueue
{
    private byte[] _bytes = [];
    private int _start;
    private int _end;

    public int Count => _end - _start;

    public ReadOnlySpan<byte> Bytes => _bytes.AsSpan(_start, Count);

    /// <summary>Free space at the end. <see cref="Commit"/> says how much of it was filled.</summary>
    public Span<byte> Room(int size)
    {
        if (size > _bytes.Length - _end)
            Rearrange(0, size);
        return _bytes.AsSpan(_end);
    }

    public void Commit(int count) => _end += count;

    public void Add(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Room(bytes.Length));
        Commit(bytes.Length);
    }

    /// <summary>Adds text, and gives its size in bytes.</summary>
    public int Add(ReadOnlySpan<char> text)
    {
        int before = Count;
        if (text.ContainsAnyInRange('\uDC80', '\uDCFF'))
            Add(ByteText.Encode(text));
        else
            Commit(Encoding.UTF8.GetBytes(text, Room(Encoding.UTF8.GetByteCount(text))));
        return Count - before;
    }

    public void AddFirst(ReadOnlySpan<byte> bytes)
    {
        if (_start < bytes.Length)
            Rearrange(bytes.Length, 0);
        _start -= bytes.Length;
        bytes.CopyTo(_bytes.AsSpan(_start));
    }

    public string Take(int count)
    {
        ScriptThread.Reserve(2L * count);
        string text = ByteText.Decode(Bytes[..count]);
        Skip(count);
        return text;
    }

    public void Skip(int count)
    {
        _start += count;
        if (_start >= _end)
            Clear();
    }

    public void Clear() => _start = _end = 0;

    private void Rearrange(int roomBefore, int roomAfter)
    {
        int count = Count;
        long needed = (long)roomBefore + count + roomAfter;
        if (needed > Strings.MaxLength)
            throw Errors.Fail("the data is too long for one string; handle it in pieces");
        byte[] bytes = _bytes;
        if (needed > bytes.Length)
        {
            long capacity = Math.Min(Math.Max(needed, 2L * bytes.Length), Strings.MaxLength);
            ScriptThread.Reserve(capacity);
            bytes = GC.AllocateUninitializedArray<byte>((int)capacity);
        }

        Bytes.CopyTo(bytes.AsSpan(roomBefore));
        (_bytes, _start, _end) = (bytes, roomBefore, roomBefore + count);
    }
}
