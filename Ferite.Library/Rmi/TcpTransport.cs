using System.Globalization;
using System.Net.Sockets;
using Ferite.Library.Networking;
using Ferite.Library.Streams;

namespace Ferite.Library.Rmi;

/// <summary>
/// The transport "tcpip". Its address is "bind:host:port" or "connect:host:port", by default 127.0.0.1 and 2048. As in
/// the original, a message travels in packets of 64 bytes, padded with spaces, and the packet "END" closes it. A
/// message may have up to 256 MB.
/// </summary>
[FeriteClass("RMITCPIPTransport")]
internal sealed class TcpTransport : TransportLayer
{
    private const int PacketSize = 64;
    private const int MaxMessageSize = 256 << 20;
    private const int UsualPort = 2048;

    private readonly ByteQueue _input = new();
    private SocketChannel? _socket;

    // Set on the server's side, where a shutdown ends the wait for a request.
    private CancellationToken _stopping;

    /// <summary>The port of this end.</summary>
    [FeriteVariable]
    public long Port => _socket?.Local?.Port ?? 0;

    private static ReadOnlySpan<byte> EndMark => "END"u8;

    private SocketChannel Socket => _socket ?? throw SystemError.Of(SystemError.BadDescriptor);

    public override Value Constructor(Frame frame, string url)
    {
        int first = url.IndexOf(':'), last = url.LastIndexOf(':');
        string mode = first < 0 ? url : url[..first];
        string host = url[(first + 1)..(last > first ? last : url.Length)] is { Length: > 0 } given ? given : "127.0.0.1";
        string digits = last > first ? url[(last + 1)..] : "";
        long port = UsualPort;
        if (first < 0 || mode is not ("" or "bind" or "connect") || (digits.Length > 0 && !long.TryParse(digits, CultureInfo.InvariantCulture, out port)))
        {
            frame.SetError(SystemError.InvalidArgument, $"'{url}' is neither \"bind:host:port\" nor \"connect:host:port\"");
            return Value.Null;
        }

        return Adopt(frame, () => mode == "bind"
            ? Sockets.Bind(host, port, NetworkModule.AnyVersion, SocketType.Stream, frame.Cancellation)
            : Sockets.Connect(host, port, NetworkModule.AnyVersion, SocketType.Stream, frame.Cancellation)) ? Value.Void : Value.Null;
    }

    public override void Send(Frame frame, string message)
    {
        var packets = new ByteQueue();
        ReadOnlySpan<byte> rest = ByteText.Encode(message);
        if (rest.Length > MaxMessageSize)
            throw TooLarge();
        while (!rest.IsEmpty)
        {
            // A packet is cut short where it would be taken for padding or for the end.
            ReadOnlySpan<byte> packet = rest[..Math.Min(rest.Length, PacketSize)].TrimEnd((byte)' ');
            packet = packet.SequenceEqual(EndMark) ? packet[..1] : packet;
            AddPacket(packets, packet.IsEmpty ? throw Errors.Fail("an RMI message cannot end in a space or hold 64 in a row") : packet);
            rest = rest[packet.Length..];
        }

        AddPacket(packets, EndMark);
        try
        {
            Socket.Write(packets.Bytes, frame.Cancellation);
        }
        catch (Exception failure) when (failure is OperationCanceledException || SystemError.IsFailure(failure))
        {
            frame.Poll();
            throw Errors.Fail("the RMI connection is broken: " + SystemError.TextOf(failure), SystemError.NumberOf(failure));
        }
    }

    public override string Receive(Frame frame)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(frame.Cancellation, _stopping);
        return Sockets.Attempt(frame, () => ReadMessage(frame, either.Token)) ?? "";
    }

    public override void Cleanup() => _socket?.Dispose();

    public override TransportLayer? WaitForClient(Frame frame)
    {
        var client = new TcpTransport { _stopping = Server.Of(frame).Stopping };
        return client.Adopt(frame, () => Socket.Accept(frame.Cancellation)) ? client : null;
    }

    public override bool IsBlocking() => true;

    private static FeriteException TooLarge() => Errors.Fail($"an RMI message cannot have more than {MaxMessageSize >> 20} MB");

    private static void AddPacket(ByteQueue packets, ReadOnlySpan<byte> content)
    {
        Span<byte> packet = packets.Room(PacketSize)[..PacketSize];
        packet.Fill((byte)' ');
        content.CopyTo(packet);
        packets.Commit(PacketSize);
    }

    private bool Adopt(Frame frame, Func<SocketChannel> open)
    {
        if ((_socket = Sockets.Attempt(frame, open)) is null)
            return false;
        frame.Program.Engine.Resources.Add(_socket);
        RmiModule.Debug(frame, _socket.Remote is null ? $"RMI: TCP/IP: Bound to {_socket.Local}" : $"RMI: TCP/IP: Connected to {_socket.Remote}");
        return true;
    }

    private string ReadMessage(Frame frame, CancellationToken cancellation)
    {
        var message = new ByteQueue();
        while (message.Count <= MaxMessageSize)
        {
            while (_input.Count < PacketSize)
            {
                frame.Poll();
                int count = Socket.Read(_input.Room(Socket.ReadSize), cancellation);
                if (count == 0)
                    return "";
                _input.Commit(count);
            }

            ReadOnlySpan<byte> packet = _input.Bytes[..PacketSize].TrimEnd((byte)' ');
            bool isEnd = packet.SequenceEqual(EndMark);
            message.Add(isEnd ? [] : packet);
            _input.Skip(PacketSize);
            if (isEnd)
                return message.Take(message.Count);
        }

        throw TooLarge();
    }
}
