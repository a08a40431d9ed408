namespace Ferite.Library.Streams;

/// <summary>
/// A stream's unwritten bytes and the channel they are for. It is apart from the stream so that it can be flushed
/// after the stream has been collected. Callers lock it.
/// </summary>
internal sealed class StreamOutput
{
    private ByteChannel? _channel;

    // A script that writes a string one index at a time gives the halves of a surrogate pair separately.
    private char _pendingHigh;

    public ByteQueue Pending { get; } = new();

    public ByteChannel? Channel { get => _channel; set => _channel = value; }

    /// <summary>Adds text, and gives its size in bytes.</summary>
    public int Add(ReadOnlySpan<char> text)
    {
        if (_pendingHigh != 0)
            text = string.Concat([_pendingHigh], text);
        _pendingHigh = !text.IsEmpty && char.IsHighSurrogate(text[^1]) ? text[^1] : '\0';
        return Pending.Add(_pendingHigh == 0 ? text : text[..^1]);
    }

    /// <summary>Takes the channel away, so that only one thread closes it.</summary>
    public ByteChannel? Detach() => Interlocked.Exchange(ref _channel, null);
}
