using System.Net;
using System.Net.Sockets;
using Ferite.Library.Networking;
using Ferite.Library.Streams;

namespace Ferite.Library.UnixServices;

/// <summary>Connections between processes of one machine, through a socket in the file system.</summary>
internal static class UnixSocketModule
{
    public static ModuleDefinition Definition => new(
        "unixsocket",
        ["stream", "network"],
        new Export("Network.Unix", typeof(UnixSocketModule)),
        new Export("Network.Unix.Stream", typeof(UnixSocketStream)));

    /// <summary>Connects to the socket at a path. Null, with <c>err</c> set, on failure.</summary>
    [FeriteFunction]
    public static UnixSocketStream? Connect(Frame frame, string path) =>
        UnixSocketStream.Attempt(frame, path, () => Connect(FullPath(frame, path), SocketType.Stream, frame.Cancellation));

    /// <summary>
    /// Makes a socket at a path and listens on it. Null, with <c>err</c> set, on failure, as when the path exists.
    /// The file stays after the stream is closed.
    /// </summary>
    [FeriteFunction]
    public static UnixSocketStream? Bind(Frame frame, string path) =>
        UnixSocketStream.Attempt(frame, path, () => Sockets.Bind(new LastingEndPoint(EndPointOf(FullPath(frame, path))), SocketType.Stream));

    public static SocketChannel Connect(string fullPath, SocketType type, CancellationToken cancellation)
    {
        UnixDomainSocketEndPoint endPoint = EndPointOf(fullPath);

        // .NET would report a missing file as an address that cannot be assigned.
        return Path.Exists(fullPath) ? Sockets.Connect(endPoint, type, cancellation) : throw SystemError.Of(SystemError.NoEntry);
    }

    /// <summary>A socket's path has room for about a hundred bytes, so it is left relative where it can be.</summary>
    public static string FullPath(Frame frame, string path) =>
        frame.Program.WorkingDirectory == Environment.CurrentDirectory ? path : Path.Combine(frame.Program.WorkingDirectory, path);

    private static UnixDomainSocketEndPoint EndPointOf(string path)
    {
        try
        {
            return path.Length == 0 || path.Contains('\0') ? throw SystemError.Of(SystemError.InvalidArgument) : new UnixDomainSocketEndPoint(path);
        }
        catch (ArgumentOutOfRangeException)
        {
            throw new IOException("Path too long", SystemError.InvalidArgument);
        }
    }

    /// <summary>Hides its type, since .NET deletes the file of a bound socket on closing, even if another has replaced it.</summary>
    private sealed class LastingEndPoint(EndPoint inner) : EndPoint
    {
        public override AddressFamily AddressFamily => inner.AddressFamily;

        public override SocketAddress Serialize() => inner.Serialize();

        public override EndPoint Create(SocketAddress socketAddress) => inner.Create(socketAddress);
    }
}
