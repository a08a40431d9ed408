using Ferite.Library.Streams;
using Mono.Unix.Native;

namespace Ferite.Library.Posix;

/// <summary>A one-way pipe, such as between two threads: what is written to <c>in</c> is read from <c>out</c>.</summary>
[FeriteClass("Posix.Pipe")]
internal sealed class PipeObject : NativeObject
{
    /// <summary>The stream to write to. Closing it ends <c>out</c>.</summary>
    [FeriteVariable("in")]
    public StdioStream? Writer { get; set; }

    /// <summary>The stream to read from.</summary>
    [FeriteVariable("out")]
    public StdioStream? Reader { get; set; }

    /// <summary>Makes the pipe. On failure <c>new</c> gives null and sets <c>err</c>.</summary>
    [FeriteFunction]
    public Value Constructor(Frame frame)
    {
        if (!PosixModule.Succeeded(frame, Syscall.pipe(out int reading, out int writing)))
            return Value.Null;
        (Reader, Writer) = (new StdioStream(), new StdioStream());
        Reader.Open(frame, new DescriptorChannel(reading));
        Writer.Open(frame, new DescriptorChannel(writing));
        return Value.Void;
    }
}
