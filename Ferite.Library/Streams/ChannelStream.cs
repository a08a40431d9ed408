namespace Ferite.Library.Streams;

/// <summary>Lets a .NET parser read a channel, in waits that a limit can end.</summary>
internal sealed class ChannelStream(Frame frame, ByteChannel channel) : ReadOnlyStream
{
    public override int Read(byte[] buffer, int offset, int count)
    {
        try
        {
            return channel.Read(buffer.AsSpan(offset, count), frame.Cancellation);
        }
        catch (OperationCanceledException)
        {
            frame.Poll();
            throw;
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            channel.Dispose();
        base.Dispose(disposing);
    }
}
