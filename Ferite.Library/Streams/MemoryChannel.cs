namespace Ferite.Library.Streams;

/// <summary>The bytes of a <see cref="StringStream"/>. Its position stays within them.</summary>
internal sealed class MemoryChannel : ByteChannel
{
    private byte[] _bytes = [];
    private int _length;
    private int _position;
    private string? _text;

    public override bool CanSeek => true;

    public override int ReadSize => 1 << 10;

    public int Length => _length;

    public string Text
    {
        get
        {
            ScriptThread.Reserve(_text is null ? 2L * _length : 0);
            lock (this)
                return _text ??= ByteText.Decode(_bytes.AsSpan(0, _length));
        }

        set
        {
            ScriptThread.Reserve(value.Length);
            byte[] bytes = ByteText.Encode(value);
            lock (this)
                (_bytes, _length, _position, _text) = (bytes, bytes.Length, Math.Min(_position, bytes.Length), null);
        }
    }

    public override int Read(Span<byte> buffer, CancellationToken cancellation)
    {
        lock (this)
        {
            int count = Math.Min(buffer.Length, _length - _position);
            _bytes.AsSpan(_position, count).CopyTo(buffer);
            _position += count;
            return count;
        }
    }

    public override void Write(ReadOnlySpan<byte> bytes, CancellationToken cancellation)
    {
        lock (this)
        {
            long end = (long)_position + bytes.Length;
            if (end > Strings.MaxLength)
                throw Errors.Fail("the string would be too long");
            if (end > _bytes.Length)
            {
                ScriptThread.Reserve(2 * end);
                Array.Resize(ref _bytes, (int)(2 * end));
            }

            bytes.CopyTo(_bytes.AsSpan(_position));
            (_position, _length, _text) = ((int)end, Math.Max(_length, (int)end), null);
        }
    }

    public override long Seek(long offset, SeekOrigin origin)
    {
        lock (this)
        {
            int from = origin == SeekOrigin.Begin ? 0 : origin == SeekOrigin.Current ? _position : _length;
            return _position = from + (int)Math.Clamp(offset, -from, _length - from);
        }
    }

    public override void Truncate(long length)
    {
        lock (this)
            (_length, _position, _text) = ((int)Math.Min(length, _length), (int)Math.Min(length, _position), null);
    }

    public override void Dispose() => Text = "";
}
