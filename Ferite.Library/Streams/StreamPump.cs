namespace Ferite.Library.Streams;

/// <summary>Moves bytes between a stream's buffers and its channel, or the methods that stand in for one.</summary>
internal sealed class StreamPump
{
    private const int HookReadSize = 1 << 15;
    private const int MaxReadSize = 1 << 20;

    private readonly StreamObject _stream;
    private StreamHooks? _hooks;

    public StreamPump(StreamObject stream)
    {
        _stream = stream;
        Input = new StreamInput(Fill);
    }

    public StreamInput Input { get; }

    public StreamOutput Output { get; } = new();

    public string LastError { get; set; } = "";

    public StreamHooks Hooks => _hooks is { } known && known.Shape == _stream.Self.Class.InstanceShape ? known : _hooks = new StreamHooks(_stream.Self.Class);

    public Value Call(Frame frame, string method, params ReadOnlySpan<Value> arguments) =>
        Runtime.Binders.Dispatch.Call(frame, Value.Of(_stream.Self), method, arguments);

    public void Flush(Frame frame)
    {
        using (new GateLock(frame, Output))
        {
            ByteQueue pending = Output.Pending;
            if (pending.Count == 0)
                return;
            try
            {
                if (Hooks.RawWrite)
                    Call(frame, "__write__", pending.Take(pending.Count));
                else
                    Write(frame, pending.Bytes);
            }
            finally
            {
                pending.Clear();
            }
        }
    }

    /// <summary>
    /// The input, ready to read. Output goes first: in a file it belongs before what is read next, and on a socket
    /// it may be the question. A thread that is writing just now is not waited for.
    /// </summary>
    public StreamInput InputAfterOutput(Frame frame)
    {
        if (Output.Pending.Count == 0 || Output.Channel is null || !Monitor.TryEnter(Output))
            return Input;
        try
        {
            Flush(frame);
            return Input;
        }
        finally
        {
            Monitor.Exit(Output);
        }
    }

    public int Read(Frame frame, Span<byte> buffer)
    {
        try
        {
            int count = _stream.RequireChannel()?.Read(buffer, frame.Cancellation) ?? 0;

            // A limit kills child processes, which must not pass for the end of their output.
            frame.Cancellation.ThrowIfCancellationRequested();
            return count;
        }
        catch (Exception failure) when (IsFailure(failure))
        {
            throw Failed(frame, "read from", failure);
        }
    }

    public void Write(Frame frame, ReadOnlySpan<byte> bytes)
    {
        try
        {
            ByteChannel? channel = _stream.RequireChannel();
            if (Input.Count > 0 && channel is { CanSeek: true })
            {
                channel.Seek(Math.Max(0, channel.Seek(0, SeekOrigin.Current) - Input.Count), SeekOrigin.Begin);
                Input.Clear();
            }

            channel?.Write(bytes, frame.Cancellation);
        }
        catch (Exception failure) when (IsFailure(failure))
        {
            throw Failed(frame, "write to", failure);
        }
    }

    public void Close(Frame frame)
    {
        using ByteChannel? channel = Output.Detach();
        OpenStreams.Of(frame.Program.Engine).Remove(Output);
        try
        {
            channel?.Finish(frame.Cancellation);
        }
        catch (Exception failure) when (IsFailure(failure))
        {
            throw Failed(frame, "close", failure);
        }
    }

    private static bool IsFailure(Exception exception) => exception is OperationCanceledException || SystemError.IsFailure(exception);

    private FeriteException Failed(Frame frame, string action, Exception failure)
    {
        frame.Poll();
        LastError = failure is OperationCanceledException ? failure.Message : SystemError.TextOf(failure);
        return Errors.Fail($"cannot {action} {_stream.Description}: {LastError}", SystemError.NumberOf(failure));
    }

    private bool Fill(Frame frame, ByteQueue queue, long wanted)
    {
        ByteChannel? channel = Output.Channel;
        int size = (int)Math.Clamp(wanted, Hooks.RawRead ? HookReadSize : channel?.ReadSize ?? 1, MaxReadSize);
        if (!Hooks.RawRead)
        {
            int count = Read(frame, queue.Room(size));
            queue.Commit(count);
            return count > 0;
        }

        Value data = Call(frame, "__read__", size);
        if (!data.IsString && !data.IsVoid && !data.IsNull)
            throw Errors.Fail($"__read__ must return a string, not {Errors.Describe(data)}");
        return data.IsString && queue.Add(data.AsSpan) > 0;
    }
}
