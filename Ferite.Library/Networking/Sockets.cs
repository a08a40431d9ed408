using System.Net;
using System.Net.Sockets;
using Ferite.Library.Streams;

namespace Ferite.Library.Networking;

/// <summary>Resolving, connecting and binding. A failure is a <see cref="SocketException"/> or an <see cref="IOException"/>.</summary>
internal static class Sockets
{
    private const int Backlog = 128;

    /// <summary>Gives what <paramref name="open"/> does, or null with <c>err</c> set.</summary>
    public static T? Attempt<T>(Frame frame, Func<T?> open)
        where T : class
    {
        try
        {
            return open();
        }
        catch (Exception failure) when (failure is SocketException or OperationCanceledException || SystemError.IsFailure(failure))
        {
            frame.Poll();
            SystemError.Report(frame, failure is OperationCanceledException ? Translate(SocketError.TimedOut) : failure is SocketException known ? Translate(known.SocketErrorCode) : failure);
            return null;
        }
    }

    public static IOException Translate(SocketError error)
    {
        var plain = new SocketException((int)error);
        return new IOException(plain.Message, plain.NativeErrorCode > 0 ? plain.NativeErrorCode : SystemError.NoEntry);
    }

    /// <summary>A token that ends with the run's limits, or after some seconds if they are more than 0.</summary>
    public static CancellationTokenSource Deadline(Frame frame, double seconds)
    {
        var deadline = CancellationTokenSource.CreateLinkedTokenSource(frame.Cancellation);
        if (seconds > 0)
            deadline.CancelAfter((int)Math.Min(Math.Ceiling(seconds * 1000), int.MaxValue));
        return deadline;
    }

    public static long VersionOf(AddressFamily family) => family == AddressFamily.InterNetworkV6 ? NetworkModule.Version6 : NetworkModule.Version4;

    /// <summary>At least one address, with those of IPv4 first.</summary>
    public static IPAddress[] Resolve(string host, long version, CancellationToken cancellation)
    {
        if (host.Length is 0 or >= byte.MaxValue || host.Contains('\0'))
            throw new SocketException((int)SocketError.HostNotFound);
        IPAddress[] all = IPAddress.TryParse(host, out IPAddress? literal) ? [literal] : LookUp(host, cancellation);
        IPAddress[] wanted =
        [
            .. all.Where(address => version is not (NetworkModule.Version4 or NetworkModule.Version6) || VersionOf(address.AddressFamily) == version)
                .Distinct().OrderBy(address => VersionOf(address.AddressFamily)),
        ];
        return wanted.Length > 0 ? wanted : throw new SocketException((int)SocketError.HostNotFound);
    }

    /// <summary>Tries each of a host's addresses in turn.</summary>
    public static SocketChannel Connect(string host, long port, long version, SocketType type, CancellationToken cancellation)
    {
        int checkedPort = Checked(port);
        IPAddress[] addresses = Resolve(host, version, cancellation);
        for (int i = 0; ; i++)
        {
            try
            {
                return Connect(new IPEndPoint(addresses[i], checkedPort), type, cancellation);
            }
            catch (SocketException) when (i + 1 < addresses.Length)
            {
            }
        }
    }

    public static SocketChannel Connect(EndPoint target, SocketType type, CancellationToken cancellation) =>
        Open(target, type, socket => socket.ConnectAsync(target, cancellation).AsTask().GetAwaiter().GetResult());

    public static SocketChannel Bind(string host, long port, long version, SocketType type, CancellationToken cancellation) =>
        Bind(new IPEndPoint(Resolve(host, version, cancellation)[0], Checked(port)), type);

    public static SocketChannel Bind(EndPoint place, SocketType type) => Open(place, type, socket =>
    {
        socket.Bind(place);
        if (type == SocketType.Stream)
            socket.Listen(Backlog);
    });

    private static IPAddress[] LookUp(string host, CancellationToken cancellation)
    {
        try
        {
            return Dns.GetHostAddressesAsync(host, cancellation).WaitAsync(cancellation).GetAwaiter().GetResult();
        }
        catch (ArgumentException)
        {
            return [];
        }
    }

    private static int Checked(long port) =>
        port is >= IPEndPoint.MinPort and <= IPEndPoint.MaxPort ? (int)port : throw new IOException($"{port} is not a port number", SystemError.InvalidArgument);

    private static SocketChannel Open(EndPoint endPoint, SocketType type, Action<Socket> prepare)
    {
        // Only a socket that is declared as TCP may take a port whose last connections are still winding down.
        var socket = new Socket(endPoint.AddressFamily, type, endPoint is IPEndPoint && type == SocketType.Stream ? ProtocolType.Tcp : ProtocolType.Unspecified);
        try
        {
            prepare(socket);
            return new SocketChannel(socket);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }
}
