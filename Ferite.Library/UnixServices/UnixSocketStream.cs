using Ferite.Library.Networking;
using Ferite.Library.Streams;

namespace Ferite.Library.UnixServices;

/// <summary>A connection through a socket in the file system, or a socket that listens for them.</summary>
[FeriteClass("Network.Unix.Stream")]
internal sealed class UnixSocketStream : StdioStream
{
    /// <summary>The path that was given to <c>connect</c> or <c>bind</c>.</summary>
    [FeriteVariable]
    public string Path { get; set; } = "";

    public override string Description => $"the socket '{Path}'";

    public static UnixSocketStream? Attempt(Frame frame, string path, Func<SocketChannel> open)
    {
        if (Sockets.Attempt(frame, open) is not { } socket)
            return null;
        var stream = new UnixSocketStream { Path = path };
        stream.Open(frame, socket);
        return stream;
    }

    /// <summary>Waits for a connection to a bound stream, and gives a stream for it. Null, with <c>err</c> set, on failure.</summary>
    [FeriteFunction]
    public UnixSocketStream? Accept(Frame frame) => Attempt(frame, Path, () => SocketChannel.Of(this).Accept(frame.Cancellation));

    /// <summary>Sets how many connections may wait to be accepted. Gives 0, or -1 with <c>err</c> set.</summary>
    [FeriteFunction]
    public long Listen(Frame frame, long backlog) => Sockets.Attempt(frame, () => SocketChannel.Of(this).Listen(backlog)) is null ? -1 : 0;
}
