namespace Ferite.LanguageServer;

/// <summary>Tells when the input has ended, so that the server does not outlive an editor that has crashed.</summary>
internal sealed class WatchedInput(Stream input) : Stream
{
    // Time to answer what came just before the end, such as a shutdown that a script has piped in.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    private readonly TaskCompletionSource _ended = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Task Ended => _ended.Task.ContinueWith(_ => Task.Delay(Grace), TaskScheduler.Default).Unwrap();

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override int Read(byte[] buffer, int offset, int count)
    {
        int read = input.Read(buffer, offset, count);
        if (read == 0 && count > 0)
            _ended.TrySetResult();
        return read;
    }

    public override void Flush() => input.Flush();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
