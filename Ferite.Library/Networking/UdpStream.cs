using Ferite.Library.Streams;

namespace Ferite.Library.Networking;

/// <summary>
/// A UDP socket. Each flush sends one datagram. <c>readln</c> and <c>read</c> join datagrams until they have enough;
/// <c>__read__(65535)</c> gives exactly one.
/// </summary>
[FeriteClass("Network.UDP.Stream")]
internal sealed class UdpStream : StdioStream
{
    private SocketChannel? _socket;

    /// <summary><c>Network.AF_IPV4</c> or <c>Network.AF_IPV6</c>.</summary>
    [FeriteVariable("af")]
    public long Version => Sockets.VersionOf(_socket?.Local?.AddressFamily ?? default);

    /// <summary>The address that was connected to, or that sent the last datagram; "" until there is one.</summary>
    [FeriteVariable("remoteip")]
    public string RemoteAddress => _socket?.RemoteAddress ?? "";

    /// <summary>The port that goes with <c>remoteip</c>, as a string.</summary>
    [FeriteVariable("remoteport")]
    public string RemotePort => _socket?.RemotePort ?? "";

    /// <summary>The port of this end, as a number.</summary>
    [FeriteVariable("localport")]
    public long LocalPort => _socket?.Local?.Port ?? 0;

    public override string Description => "the UDP socket";

    public static UdpStream? Attempt(Frame frame, Func<SocketChannel> open)
    {
        if (Sockets.Attempt(frame, open) is not { } socket)
            return null;
        var stream = new UdpStream { _socket = socket };
        stream.Open(frame, socket);
        return stream;
    }
}
