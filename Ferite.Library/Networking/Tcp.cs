using System.Net.Sockets;

namespace Ferite.Library.Networking;

/// <summary>Makes TCP connections and listens for them.</summary>
internal static class Tcp
{
    /// <summary>
    /// Connects to a host, trying each of its addresses in the family <paramref name="af"/>, for at most
    /// <paramref name="timeout"/> seconds if that is above 0. Null, with <c>err</c> set, on failure.
    /// </summary>
    [FeriteFunction]
    public static TcpStream? Connect(Frame frame, string host, long port, long af = NetworkModule.AnyVersion, double timeout = 0)
    {
        using CancellationTokenSource deadline = Sockets.Deadline(frame, timeout);
        return TcpStream.Attempt(frame, () => Sockets.Connect(host, port, af, SocketType.Stream, deadline.Token));
    }

    /// <summary>A stream that listens on an address and port, ready for <c>accept</c>. Port 0 takes a free one. Null, with <c>err</c> set, on failure.</summary>
    [FeriteFunction]
    public static TcpStream? Bind(Frame frame, string host, long port, long af = NetworkModule.AnyVersion) =>
        TcpStream.Attempt(frame, () => Sockets.Bind(host, port, af, SocketType.Stream, frame.Cancellation));
}
