namespace Ferite.Library.Streams;

/// <summary>A stream that reads and writes a string in memory. Writing replaces what is at the current position.</summary>
[FeriteClass("Stream.StringStream")]
internal sealed class StringStream : StreamObject
{
    public StringStream() => Pump.Output.Channel = Content;

    /// <summary>The string, without any output that is still waiting to be flushed.</summary>
    [FeriteVariable("s")]
    public string Text
    {
        get => Content.Text;
        set
        {
            MoveTo(Position);
            Content.Text = value;
        }
    }

    /// <summary>The position, in bytes.</summary>
    [FeriteVariable("pos")]
    public long Position { get => PositionIn(Content); set => MoveTo(value); }

    private MemoryChannel Content { get; } = new();

    /// <summary>Makes a stream that is at the start of a string.</summary>
    [FeriteFunction]
    public void Constructor(Frame frame, string text)
    {
        Connect(frame, Content);
        Content.Text = text;
        MoveTo(0);
    }

    /// <summary>
    /// Flushes and moves to an offset from <c>Stream.SEEK_SET</c>, <c>SEEK_CUR</c> or <c>SEEK_END</c>, stopping at
    /// either end of the string. Gives false if <paramref name="whence"/> is none of those.
    /// </summary>
    [FeriteFunction]
    public bool Seek(Frame frame, long offset, long whence)
    {
        if (whence is < StreamModule.SeekSet or > StreamModule.SeekEnd)
            return false;
        Pump.Flush(frame);
        MoveTo(Position);
        Content.Seek(offset, (SeekOrigin)whence);
        return true;
    }

    /// <summary>Flushes and cuts the string to at most a number of bytes. Gives false if that is negative.</summary>
    [FeriteFunction]
    public bool Truncate(Frame frame, long length)
    {
        if (length < 0)
            return false;
        Pump.Flush(frame);
        MoveTo(Position);
        Content.Truncate(length);
        return true;
    }

    /// <summary>Whether the position is at the end of the string.</summary>
    [FeriteFunction("eos")]
    public bool IsAtEnd(Frame frame) => Eos(frame);

    /// <summary>The size of the string in bytes.</summary>
    [FeriteFunction]
    public long Length() => Content.Length;

    /// <summary>The position of the next read, in bytes.</summary>
    [FeriteFunction]
    public long Pos() => Position;

    /// <summary>The string, without any output that is still waiting to be flushed.</summary>
    [FeriteFunction("toString")]
    public string GetText() => Text;

    /// <summary>Closing empties the stream, which can then be used again.</summary>
    public override void RawClose(Frame frame) => Text = "";

    private void MoveTo(long position)
    {
        ClearInputBuffer();
        Content.Seek(position, SeekOrigin.Begin);
    }
}
