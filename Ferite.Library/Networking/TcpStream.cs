using Ferite.Library.Streams;

namespace Ferite.Library.Networking;

/// <summary>A TCP connection, or a socket that listens for them.</summary>
[FeriteClass("Network.TCP.Stream")]
internal sealed class TcpStream : StdioStream
{
    private SocketChannel? _socket;

    /// <summary><c>Network.AF_IPV4</c> or <c>Network.AF_IPV6</c>.</summary>
    [FeriteVariable("af")]
    public long Version => Sockets.VersionOf(_socket?.Local?.AddressFamily ?? default);

    /// <summary>The address of the other end, or "" for a listener.</summary>
    [FeriteVariable("remoteip")]
    public string RemoteAddress => _socket?.RemoteAddress ?? "";

    /// <summary>The port of the other end as a string, or "" for a listener.</summary>
    [FeriteVariable("remoteport")]
    public string RemotePort => _socket?.RemotePort ?? "";

    /// <summary>The port of this end, as a number.</summary>
    [FeriteVariable("localport")]
    public long LocalPort => _socket?.Local?.Port ?? 0;

    public override string Description => "the TCP socket";

    public static TcpStream? Attempt(Frame frame, Func<SocketChannel> open)
    {
        if (Sockets.Attempt(frame, open) is not { } socket)
            return null;
        var stream = new TcpStream { _socket = socket };
        stream.Open(frame, socket);
        return stream;
    }

    /// <summary>Waits for a connection to a bound stream, and gives a stream for it. Null, with <c>err</c> set, on failure.</summary>
    [FeriteFunction]
    public TcpStream? Accept(Frame frame) => Attempt(frame, () => SocketChannel.Of(this).Accept(frame.Cancellation));

    /// <summary>Sets how many connections may wait to be accepted. Gives 0, or -1 with <c>err</c> set.</summary>
    [FeriteFunction]
    public long Listen(Frame frame, long backlog) => Sockets.Attempt(frame, () => SocketChannel.Of(this).Listen(backlog)) is null ? -1 : 0;

    /// <summary>Makes a read raise, and <c>accept</c> give null, after waiting this many seconds. 0, the default, waits for ever.</summary>
    [FeriteFunction]
    public void SetReceiveTimeout(double seconds) => _socket?.TimeoutSeconds = seconds;
}
