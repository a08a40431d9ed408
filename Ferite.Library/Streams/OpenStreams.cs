using System.Runtime.CompilerServices;

namespace Ferite.Library.Streams;

/// <summary>
/// Keeps an engine's channels open for as long as anything, even a destructor, can still use their streams, and
/// then flushes and closes them.
/// </summary>
internal sealed class OpenStreams(Engine engine) : IDisposable
{
    private const int FewStreams = 64;

    private static readonly ConditionalWeakTable<Engine, OpenStreams> ByEngine = [];

    private readonly Dictionary<StreamOutput, WeakReference<StreamObject>> _streams = [];
    private int _sweepAt = FewStreams;

    public static OpenStreams Of(Engine engine) => ByEngine.GetValue(engine, static engine =>
    {
        var streams = new OpenStreams(engine);
        engine.Resources.Add(streams);
        return streams;
    });

    /// <summary>Collects garbage, runs destructors and closes the streams that scripts have dropped.</summary>
    public static void Collect(Frame frame)
    {
        frame.Program.Engine.Destructors.Collect(frame);
        Of(frame.Program.Engine).Close(onlyDropped: true);
    }

    public void Add(StreamObject stream, StreamOutput output)
    {
        lock (_streams)
        {
            _streams[output] = new WeakReference<StreamObject>(stream, trackResurrection: true);
            if (_streams.Count < _sweepAt)
                return;
        }

        Close(onlyDropped: true);
    }

    public void Remove(StreamOutput output)
    {
        lock (_streams)
            _streams.Remove(output);
    }

    public void Dispose() => Close(onlyDropped: false);

    private void Close(bool onlyDropped)
    {
        List<StreamOutput> closing = [];
        lock (_streams)
        {
            foreach ((StreamOutput output, WeakReference<StreamObject> stream) in _streams)
            {
                if (!(onlyDropped && stream.TryGetTarget(out _)) && _streams.Remove(output))
                    closing.Add(output);
            }

            _sweepAt = 2 * _streams.Count + FewStreams;
        }

        closing.ForEach(Close);
    }

    private void Close(StreamOutput output)
    {
        using ByteChannel? channel = output.Detach();

        // A thread that is blocked in a write holds the lock, and must not hold up shutdown.
        if (channel is null || !Monitor.TryEnter(output))
            return;
        try
        {
            using CancellationTokenSource? patience = engine.Limits is null ? null : new(TimeSpan.FromSeconds(1));
            if (output.Pending.Count > 0)
                channel.Write(output.Pending.Bytes, patience?.Token ?? default);
            channel.Finish(patience?.Token ?? default);
        }
        catch (Exception failure) when (SystemError.IsFailure(failure) || failure is OperationCanceledException)
        {
            if (output.Pending.Count > 0)
                engine.Output.WriteError($"warning: output to a stream that was left open may be lost: {failure.Message}\n");
        }
        finally
        {
            output.Pending.Clear();
            Monitor.Exit(output);
        }
    }
}
