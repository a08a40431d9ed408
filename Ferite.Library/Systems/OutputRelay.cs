using System.Diagnostics;
using Ferite.Library.Streams;

namespace Ferite.Library.Systems;

/// <summary>Copies what a child process writes to where the host wants a program's output.</summary>
internal sealed class OutputRelay
{
    private const int ChunkSize = 1 << 14;

    // All that a pipe can have held when its writer ended.
    private const int PipeCapacity = 1 << 20;

    private static readonly TimeSpan Silence = TimeSpan.FromMilliseconds(250);

    private readonly Thread _thread;
    private long _waitingSince;
    private long _copied;

    public OutputRelay(Stream source, Action<string> write)
    {
        _thread = new Thread(() => Copy(source, write)) { IsBackground = true, Name = "ferite child output" };
        _thread.Start();
    }

    /// <summary>Waits for what an ended command wrote, but not for a background job that has kept its pipe open.</summary>
    public void Drain(CancellationToken cancellation)
    {
        long startedAt = Stopwatch.GetTimestamp();
        long enough = Volatile.Read(ref _copied) + PipeCapacity;
        while (!cancellation.IsCancellationRequested && !_thread.Join(Threads.Waiting.Slice) && Volatile.Read(ref _copied) < enough)
        {
            if (Volatile.Read(ref _waitingSince) != 0 && Stopwatch.GetElapsedTime(startedAt) > Silence && HasBeenWaiting())
                return;
        }
    }

    private bool HasBeenWaiting() => Volatile.Read(ref _waitingSince) is not 0 and long since && Stopwatch.GetElapsedTime(since).TotalMilliseconds > 1;

    private void Copy(Stream source, Action<string> write)
    {
        var queue = new ByteQueue();
        try
        {
            for (int count = -1; count != 0;)
            {
                Volatile.Write(ref _waitingSince, Stopwatch.GetTimestamp());
                queue.Commit(count = source.Read(queue.Room(ChunkSize)));
                Volatile.Write(ref _waitingSince, 0);
                write(ByteText.Decode(queue.Bytes, isFinal: count == 0, out int consumed));
                queue.Skip(consumed);
                Interlocked.Add(ref _copied, count);
            }
        }
        catch (Exception)
        {
            // The host's writer has failed. Closing the pipe tells the child, and no exception may leave a thread.
        }
        finally
        {
            source.Dispose();
        }
    }
}
