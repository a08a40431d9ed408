using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Ferite.Library.Streams;

/// <summary>
/// A Unix file, pipe or device. It calls the system itself, because a <see cref="FileStream"/> keeps an offset of
/// its own, takes locks that scripts did not ask for, and cannot stop waiting.
/// </summary>
internal sealed class DescriptorChannel : ByteChannel
{
    private const int WaitSlice = 10;

    // A pipe that says it can be written to takes this much without blocking.
    private const int SafeWriteSize = 512;

    public DescriptorChannel(int descriptor)
        : this(new SafeFileHandle(descriptor, ownsHandle: true)) => Libc.HideFromChildren(descriptor);

    public DescriptorChannel(SafeHandle handle)
    {
        Handle = handle;
        Descriptor = handle.DangerousGetHandle();
        CanSeek = Libc.Seek(Handle, 0, (int)SeekOrigin.Current) >= 0;
    }

    public SafeHandle Handle { get; }

    public override long Descriptor { get; }

    public override bool CanSeek { get; }

    public override int ReadSize => 1 << 14;

    public static DescriptorChannel? Duplicate(long descriptor) =>
        descriptor is >= 0 and <= int.MaxValue && Libc.Duplicate((int)descriptor) is >= 0 and int copy ? new DescriptorChannel(copy) : null;

    public override int Read(Span<byte> buffer, CancellationToken cancellation)
    {
        if (cancellation.CanBeCanceled && !CanSeek)
            WaitUntil(Libc.CanRead, cancellation);
        nint count;
        while ((count = Libc.Read(Handle, buffer, buffer.Length)) < 0)
            PrepareRetry(Libc.CanRead, cancellation);
        return (int)count;
    }

    public override void Write(ReadOnlySpan<byte> bytes, CancellationToken cancellation)
    {
        bool mustNotBlock = cancellation.CanBeCanceled && !CanSeek;
        while (!bytes.IsEmpty)
        {
            if (mustNotBlock)
                WaitUntil(Libc.CanWrite, cancellation);
            nint count = Libc.Write(Handle, bytes, mustNotBlock ? Math.Min(bytes.Length, SafeWriteSize) : bytes.Length);
            if (count >= 0)
                bytes = bytes[(int)count..];
            else
                PrepareRetry(Libc.CanWrite, cancellation);
        }
    }

    public override long Seek(long offset, SeekOrigin origin) =>
        Libc.Seek(Handle, (nint)offset, (int)origin) is >= 0 and var position ? position : throw SystemError.Last();

    public override void Truncate(long length)
    {
        if (Libc.Truncate(Handle, (nint)length) < 0)
            throw SystemError.Last();
    }

    public override void Dispose() => Handle.Dispose();

    private void PrepareRetry(short wanted, CancellationToken cancellation)
    {
        int error = Marshal.GetLastPInvokeError();
        if (error == SystemError.WouldBlock)
            WaitUntil(wanted, cancellation);
        else if (error != SystemError.Interrupted)
            throw SystemError.Of(error);
    }

    private void WaitUntil(short wanted, CancellationToken cancellation)
    {
        Span<Libc.PollRequest> request = [new((int)Descriptor, wanted)];
        while (!Handle.IsClosed && Libc.Poll(request, 1, WaitSlice) <= 0)
            cancellation.ThrowIfCancellationRequested();
    }
}
