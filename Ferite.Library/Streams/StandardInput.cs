using System.Runtime.CompilerServices;
using System.Text;
using Microsoft.Scripting.Runtime;
using Microsoft.Scripting.Utils;

namespace Ferite.Library.Streams;

/// <summary>
/// The read-ahead of an input that a host has set. It hands out a line at a time, so that no stream or program
/// takes input that is meant for the next.
/// </summary>
internal sealed class StandardInput(TextReader reader, Stream? bytes)
{
    private const int ChunkSize = 1 << 15;

    private static readonly ConditionalWeakTable<TextReader, StandardInput> ByReader = [];

    private readonly ByteQueue _queue = new();
    private readonly byte[] _chunk = new byte[ChunkSize];

    // A read that a limit abandoned is still under way, and the next read takes its result.
    private Task<ReadOnlyMemory<byte>>? _unfinished;

    public bool IsProcessInput => bytes is ConsoleInputStream;

    public bool HasInput => _queue.Count > 0 || _unfinished is { IsCompleted: true } || !IsProcessInput;

    public static StandardInput Of(Engine engine)
    {
        SharedIO io = engine.Language.DomainManager.SharedIO;
        TextReader reader = io.InputReader;
        if (ByReader.TryGetValue(reader, out StandardInput? known))
            return known;

        // Reading bytes keeps binary input intact, but only the reader knows any other encoding or source.
        Stream stream = io.InputStream;
        bool isRaw = stream is ConsoleInputStream || (reader is StreamReader { CurrentEncoding.CodePage: 65001 } text && text.BaseStream == stream);
        return ByReader.GetOrAdd(reader, new StandardInput(reader, isRaw ? stream : null));
    }

    public int Read(Engine engine, Span<byte> buffer, CancellationToken cancellation)
    {
        while (!Monitor.TryEnter(_queue, millisecondsTimeout: 10))
            cancellation.ThrowIfCancellationRequested();
        try
        {
            if (_queue.Count == 0)
            {
                StandardChannel.FlushOutput(engine);
                _queue.Add(Fetch(cancellation).Span);
            }

            int lineLength = _queue.Bytes.IndexOf((byte)'\n') + 1;
            int count = Math.Min(buffer.Length, lineLength > 0 ? lineLength : _queue.Count);
            _queue.Bytes[..count].CopyTo(buffer);
            _queue.Skip(count);
            return count;
        }
        finally
        {
            Monitor.Exit(_queue);
        }
    }

    private ReadOnlyMemory<byte> Fetch(CancellationToken cancellation)
    {
        if (_unfinished is null && !cancellation.CanBeCanceled)
            return ReadChunk();
        Task<ReadOnlyMemory<byte>> read = _unfinished ??= Task.Factory.StartNew(ReadChunk, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        Task.WaitAny([read], cancellation);
        _unfinished = null;
        return read.GetAwaiter().GetResult();
    }

    private ReadOnlyMemory<byte> ReadChunk()
    {
        if (bytes is not null)
            return _chunk.AsMemory(0, bytes.Read(_chunk, 0, _chunk.Length));
        var line = new StringBuilder();
        while (reader.Read() is >= 0 and int next)
        {
            line.Append((char)next);
            if (next == '\n' || (line.Length >= ChunkSize && !char.IsHighSurrogate((char)next)))
                break;
        }

        return ByteText.Encode(line.ToString());
    }
}
