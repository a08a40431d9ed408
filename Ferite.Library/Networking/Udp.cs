using System.Net.Sockets;

namespace Ferite.Library.Networking;

/// <summary>Sends and receives UDP datagrams.</summary>
internal static class Udp
{
    /// <summary>A stream that sends to a host and port, and hears only them. Nothing is sent yet. Null, with <c>err</c> set, on failure.</summary>
    [FeriteFunction]
    public static UdpStream? Connect(Frame frame, string host, long port, long af = NetworkModule.AnyVersion) =>
        UdpStream.Attempt(frame, () => Sockets.Connect(host, port, af, SocketType.Dgram, frame.Cancellation));

    /// <summary>A stream that hears anyone on an address and port, and writes to the last sender. Port 0 takes a free one. Null, with <c>err</c> set, on failure.</summary>
    [FeriteFunction]
    public static UdpStream? Bind(Frame frame, string host, long port, long af = NetworkModule.AnyVersion) =>
        UdpStream.Attempt(frame, () => Sockets.Bind(host, port, af, SocketType.Dgram, frame.Cancellation));
}
