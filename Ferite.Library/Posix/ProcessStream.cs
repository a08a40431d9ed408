using System.IO.Pipes;
using Ferite.Library.Streams;
using Ferite.Library.Systems;

namespace Ferite.Library.Posix;

/// <summary>The output or input of a command, from <c>Posix.openprocess</c>. Closing it waits for the command to end.</summary>
[FeriteClass("Posix.ProcessStream")]
internal sealed class ProcessStream : StreamObject
{
    public override string Description => "the command";

    public void Start(Frame frame, string command, string mode)
    {
        ChildPipe direction = mode switch
        {
            "r" => ChildPipe.Output,
            "w" => ChildPipe.Input,
            _ => throw new IOException($"the mode must be \"r\" or \"w\", not \"{mode}\"", SystemError.InvalidArgument),
        };
        var child = ChildProcess.Start(frame, command, direction);
        var pipe = (PipeStream)(direction == ChildPipe.Output ? child.Output : child.Input);
        Open(frame, new CommandChannel(child, new DescriptorChannel(pipe.SafePipeHandle)));
    }

    /// <summary>The descriptor of the pipe, for <c>Posix.select</c>, or -1 once the stream is closed.</summary>
    [FeriteFunction]
    public long GetDescriptor() => Channel?.Descriptor ?? -1;

    /// <summary>Whether a read has met the end of the command's output and all of it has been read. It never waits.</summary>
    [FeriteFunction("eos")]
    public bool IsAtEnd(Frame frame) => Eos(frame);

    private sealed class CommandChannel(ChildProcess child, DescriptorChannel pipe) : ByteChannel
    {
        private bool _hasEnded;

        public override long Descriptor => pipe.Descriptor;

        public override int Read(Span<byte> buffer, CancellationToken cancellation) => pipe.Read(buffer, cancellation);

        public override void Write(ReadOnlySpan<byte> bytes, CancellationToken cancellation) => pipe.Write(bytes, cancellation);

        public override void Finish(CancellationToken cancellation)
        {
            pipe.Dispose();
            child.Wait(cancellation);
            _hasEnded = true;
        }

        public override void Dispose()
        {
            pipe.Dispose();
            if (!_hasEnded)
                child.Kill();
            child.Dispose();
        }
    }
}
