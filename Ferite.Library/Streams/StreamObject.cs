using Ferite.Runtime.Binders;

namespace Ferite.Library.Streams;

/// <summary>
/// The abstract parent of all streams. A subclass supplies <c>__read__</c>, <c>__write__</c> and <c>__close__</c>
/// and inherits the rest. Output waits until a write ends in the line ending, or until <c>flush</c> or <c>close</c>.
/// A read or write that fails raises an error.
/// </summary>
[FeriteClass("Stream.Stream")]
internal class StreamObject : NativeObject
{
    private const int MaxPending = 1 << 16;

    private string _endOfLine = "\n";
    private byte[] _endOfLineBytes = [(byte)'\n'];
    private bool _isAggressive;
    private bool _isClosed;
    private bool _isTracked;

    public StreamObject() => Pump = new StreamPump(this);

    /// <summary>The bytes behind the stream; null before it is opened and after it is closed.</summary>
    public ByteChannel? Channel => Pump.Output.Channel;

    /// <summary>Whether a read would get something that the descriptor no longer shows.</summary>
    public bool HasBufferedInput => Pump.Input.Count > 0 || Channel is { HasInput: true };

    /// <summary>What error messages call this stream.</summary>
    public virtual string Description => "the stream";

    public bool IsReadlnReplaced => Pump.Hooks.Readln;

    protected StreamPump Pump { get; }

    private bool IsUnusable => Channel is null && GetType() != typeof(StreamObject);

    /// <summary>The C# side of a value that is a stream, or null.</summary>
    public static StreamObject? Behind(Value value) => (value.Ref as Runtime.Objects.Instance)?.Native as StreamObject;

    /// <summary>Backs the stream with a channel, which is closed with it, once it is dropped, or at shutdown.</summary>
    public void Open(Frame frame, ByteChannel channel)
    {
        if (Channel is not null)
        {
            Pump.Flush(frame);
            Pump.Close(frame);
        }

        Connect(frame, channel);
        OpenStreams.Of(frame.Program.Engine).Add(this, Pump.Output);
    }

    /// <summary>The channel for a read or write. Only the abstract parent can do without one.</summary>
    public ByteChannel? RequireChannel() =>
        Channel ?? (GetType() == typeof(StreamObject) ? null : throw new IOException("it is not open", SystemError.BadDescriptor));

    /// <summary>Takes the line ending from <c>Stream.EndOfLine</c>. Subclasses call it with <c>super()</c>.</summary>
    [FeriteFunction]
    public void Constructor(Frame frame)
    {
        if (GetType() == typeof(StreamObject) && Self.Class.Native is not null)
            throw Errors.Fail("cannot make an object of abstract class Stream.Stream");
        SetEndOfLine(StreamModule.GetEndOfLine(frame));
        TrackHooks(frame);
    }

    /// <summary>Flushes a stream that was left open, and calls a subclass's <c>__close__</c>.</summary>
    [FeriteFunction]
    public void Destructor(Frame frame)
    {
        Pump.Flush(frame);
        if (!_isClosed && Pump.Hooks.RawClose)
            Pump.Call(frame, "__close__");
    }

    /// <summary>The message of the last failure, or an empty string. Asking clears it.</summary>
    [FeriteFunction]
    public string GetError()
    {
        (string message, Pump.LastError) = (Pump.LastError, "");
        return message;
    }

    /// <summary>Sets what ends a line, for reading and writing. Gives true.</summary>
    [FeriteFunction]
    public bool SetEndOfLine(string ending)
    {
        (_endOfLine, _endOfLineBytes) = (ending, ByteText.Encode(ending));
        return true;
    }

    /// <summary>With true, makes every write flush. Gives true.</summary>
    [FeriteFunction]
    public bool SetAggressive(bool flushAlways)
    {
        _isAggressive = flushAlways;
        return true;
    }

    /// <summary>Writes text, and gives its size in bytes.</summary>
    [FeriteFunction]
    public long Write(Frame frame, string text)
    {
        using (new GateLock(frame, Pump.Output))
        {
            int size = Pump.Output.Add(text);
            if (_isAggressive || Pump.Output.Pending.Count >= MaxPending || text.EndsWith(_endOfLine, StringComparison.Ordinal) || IsUnusable)
                Pump.Flush(frame);
            return size;
        }
    }

    /// <summary>Writes text and the line ending, flushes, and gives their size in bytes.</summary>
    [FeriteFunction]
    public long Writeln(Frame frame, string text)
    {
        using (new GateLock(frame, Pump.Output))
        {
            long size = (long)Pump.Output.Add(text) + Pump.Output.Add(_endOfLine);
            Pump.Flush(frame);
            return size;
        }
    }

    /// <summary>The same as <c>write</c>.</summary>
    [FeriteFunction]
    public Value Print(Frame frame, string text) => Pump.Hooks.Write ? Pump.Call(frame, "write", text) : Write(frame, text);

    /// <summary>The same as <c>writeln</c>.</summary>
    [FeriteFunction]
    public Value Println(Frame frame, string text) => Pump.Hooks.Writeln ? Pump.Call(frame, "writeln", text) : Writeln(frame, text);

    /// <summary>Writes the first character of a string, and gives its size in bytes.</summary>
    [FeriteFunction]
    public Value Putc(Frame frame, string character) => Print(frame, character[..FirstCharacterLength(character)]);

    /// <summary>Writes what <c>String.sprintf</c> makes of the arguments, and gives its size in bytes.</summary>
    [FeriteFunction]
    public Value Printf(Frame frame, string format, params Value[] values) =>
        Print(frame, TextForm.Of(frame, Dispatch.Call(frame, Value.Of(frame.Program.MethodsOf(frame, Kinds.String)), "sprintf", [format, .. values])));

    /// <summary>Sends any output that is waiting. Gives true.</summary>
    [FeriteFunction]
    public bool Flush(Frame frame)
    {
        Pump.Flush(frame);
        return true;
    }

    /// <summary>
    /// Reads a number of bytes, or fewer if the stream ends first. The piece may end inside a character. Written
    /// back, it is exact; for text, use <c>readln</c> or read it all at once.
    /// </summary>
    [FeriteFunction]
    public string Read(Frame frame, long count)
    {
        using (new GateLock(frame, Pump.Input))
            return Pump.InputAfterOutput(frame).Read(frame, count);
    }

    /// <summary>
    /// Reads a line with its ending, which in CRLF text is both characters. Gives an empty string at the end of the
    /// stream. A byte order mark at the start of a text file is skipped.
    /// </summary>
    [FeriteFunction]
    public string Readln(Frame frame)
    {
        using (new GateLock(frame, Pump.Input))
            return Pump.InputAfterOutput(frame).ReadLine(frame, _endOfLineBytes);
    }

    /// <summary>Reads one character, however many bytes it has. Gives an empty string at the end of the stream.</summary>
    [FeriteFunction]
    public Value Getc(Frame frame)
    {
        using (new GateLock(frame, Pump.Input))
        {
            bool isAtStart = Pump.Input.IsAtStartOfText;
            Value first = Pump.Hooks.Read ? Pump.Call(frame, "read", 1) : Pump.InputAfterOutput(frame).Read(frame, 1);
            if (!first.IsString || first.AsSpan is not [var escape] || !ByteText.IsEscape(escape))
                return first;
            string character = Pump.Input.Complete(frame, (byte)escape);
            return isAtStart && character == "\uFEFF" ? Getc(frame) : character;
        }
    }

    /// <summary>Puts a character back for the next read. Gives false if the string is not one character.</summary>
    [FeriteFunction]
    public bool Ungetc(Frame frame, string character)
    {
        if (character.Length == 0 || character.Length != FirstCharacterLength(character))
            return false;
        using (new GateLock(frame, Pump.Input))
            Pump.Input.Unread(ByteText.Encode(character));
        return true;
    }

    /// <summary>
    /// Whether there is nothing left to read. On a pipe, socket or terminal it never waits, and so turns true only
    /// after a read has met the end. In a stream written in ferite it tells only that nothing has been read ahead.
    /// </summary>
    [FeriteFunction]
    public virtual bool Eos(Frame frame)
    {
        using (new GateLock(frame, Pump.Input))
        {
            return Channel is null ? Pump.Input.Count == 0
                : Channel.CanSeek ? !Pump.InputAfterOutput(frame).HasMore(frame)
                : Pump.Input is { HasEnded: true, Count: 0 };
        }
    }

    /// <summary>Flushes and closes the stream. Closing it again does nothing.</summary>
    [FeriteFunction]
    public void Close(Frame frame)
    {
        try
        {
            if (Pump.Hooks.Flush)
                Pump.Call(frame, "flush");
            else
                Pump.Flush(frame);
        }
        finally
        {
            _isClosed = true;
            if (Pump.Hooks.RawClose)
                Pump.Call(frame, "__close__");
            else
                RawClose(frame);
        }
    }

    /// <summary>Forgets what has been read ahead. A subclass calls it after moving its own position.</summary>
    [FeriteFunction]
    public void ClearInputBuffer()
    {
        using (new GateLock(ScriptThread.Current.Root, Pump.Input))
            Pump.Input.Clear();
    }

    /// <summary>For subclasses to replace: gives up to a number of bytes, unbuffered, or an empty string at the end.</summary>
    [FeriteFunction("__read__")]
    public string RawRead(Frame frame, long count)
    {
        byte[] bytes = new byte[Math.Clamp(count, 0, MaxPending)];
        return bytes.Length == 0 ? "" : ByteText.Decode(bytes.AsSpan(0, Pump.Read(frame, bytes)));
    }

    /// <summary>For subclasses to replace: writes text, unbuffered, and gives the number of bytes written.</summary>
    [FeriteFunction("__write__")]
    public long RawWrite(Frame frame, string text)
    {
        byte[] bytes = ByteText.Encode(text);
        Pump.Write(frame, bytes);
        return Channel is null ? 0 : bytes.Length;
    }

    /// <summary>For subclasses to replace: releases whatever is behind the stream.</summary>
    [FeriteFunction("__close__")]
    public virtual void RawClose(Frame frame) => Pump.Close(frame);

    /// <summary>Backs the stream with a channel that needs no closing.</summary>
    protected void Connect(Frame frame, ByteChannel channel)
    {
        Pump.Output.Channel = channel;
        Pump.Input.Clear();
        _isClosed = false;
        ToValue(frame);
        Constructor(frame);
    }

    /// <summary>The position that a script has reached, which is behind the channel's by the read-ahead.</summary>
    protected long PositionIn(ByteChannel channel) => Math.Max(0, channel.Seek(0, SeekOrigin.Current) - Pump.Input.Count);

    private static int FirstCharacterLength(string text) => text.Length == 0 ? 0 : char.IsSurrogatePair(text, 0) ? 2 : 1;

    /// <summary>Only script code can flush or close a stream that is written in ferite, so it needs its destructor.</summary>
    private void TrackHooks(Frame frame)
    {
        if (_isTracked || Self.Class.HasDestructor || !(Pump.Hooks.RawWrite || Pump.Hooks.RawClose))
            return;
        _isTracked = true;
        frame.Program.Engine.Destructors.Track(frame, Self);
    }
}
