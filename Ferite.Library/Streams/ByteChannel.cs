namespace Ferite.Library.Streams;

/// <summary>
/// The unbuffered bytes behind a stream. A failure is an <see cref="IOException"/> whose HResult is the errno (see
/// <see cref="SystemError"/>), and a cancelled wait is an <see cref="OperationCanceledException"/>. One thread may
/// read while another writes or disposes. It must not refer to its stream, which could then never be collected.
/// </summary>
internal abstract class ByteChannel : IDisposable
{
    /// <summary>The operating system's descriptor, or -1.</summary>
    public virtual long Descriptor => -1;

    /// <summary>The least room that <see cref="Read"/> is given. The default fits any datagram.</summary>
    public virtual int ReadSize => 1 << 16;

    /// <summary>Whether a read would not wait, for a reason that the descriptor does not show.</summary>
    public virtual bool HasInput => false;

    public virtual bool CanSeek => false;

    /// <summary>Waits for at least one byte and gives the count, or 0 at the end.</summary>
    public abstract int Read(Span<byte> buffer, CancellationToken cancellation);

    /// <summary>Writes all of the bytes.</summary>
    public abstract void Write(ReadOnlySpan<byte> bytes, CancellationToken cancellation);

    public virtual long Seek(long offset, SeekOrigin origin) => throw SystemError.Of(SystemError.IllegalSeek);

    public virtual void Truncate(long length) => throw SystemError.Of(SystemError.InvalidArgument);

    /// <summary>Closes at a script's request, which may involve waiting. <see cref="Dispose"/> follows.</summary>
    public virtual void Finish(CancellationToken cancellation)
    {
    }

    /// <summary>Releases the source without throwing.</summary>
    public abstract void Dispose();
}
