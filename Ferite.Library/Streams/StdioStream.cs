namespace Ferite.Library.Streams;

/// <summary>A stream on a descriptor of the operating system. It is the parent of files and sockets.</summary>
[FeriteClass("Stream.StdioStream")]
internal class StdioStream : StreamObject
{
    /// <summary>Standard input (0), output (1) or error (2).</summary>
    public static StdioStream Standard(Frame frame, int descriptor)
    {
        var stream = new StdioStream();
        stream.Constructor(frame, descriptor);
        return stream;
    }

    /// <summary>
    /// Makes a stream on a descriptor. 0, 1 and 2 are the standard input, output and error that the host has set.
    /// Any other is duplicated, so closing the stream leaves the descriptor open. Raises if it is not open.
    /// </summary>
    [FeriteFunction]
    public void Constructor(Frame frame, long descriptor)
    {
        if (descriptor is < 0 or > StandardChannel.Error)
        {
            Open(frame, Duplicate(frame, descriptor));
            return;
        }

        Connect(frame, new StandardChannel(frame.Program.Engine, (int)descriptor));

        // The host does the buffering, which keeps these writes in order with Console's.
        SetAggressive(true);
    }

    /// <summary>The descriptor, or -1 once the stream is closed.</summary>
    [FeriteFunction]
    public long GetDescriptor() => Channel?.Descriptor ?? -1;

    /// <summary>Whether a read has met the end and all that came before it has been read. On a pipe or terminal it never waits.</summary>
    [FeriteFunction("eos")]
    public bool IsAtEnd(Frame frame) => Eos(frame);

    private static DescriptorChannel Duplicate(Frame frame, long descriptor)
    {
        // A sandbox hides this class, but a script can still get at it through Console.stdout.
        if (frame.Program.Engine.Policy.IsSandbox || OperatingSystem.IsWindows())
            throw Errors.Fail("only the descriptors 0, 1 and 2 can be opened here");
        return DescriptorChannel.Duplicate(descriptor) ?? throw Errors.Fail($"descriptor {descriptor} is not open", SystemError.BadDescriptor);
    }
}
