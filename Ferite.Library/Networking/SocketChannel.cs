using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using Ferite.Library.Streams;

namespace Ferite.Library.Networking;

/// <summary>A socket of any family. It never blocks in the system for long, so that a limit or a close ends any wait.</summary>
internal sealed class SocketChannel : ByteChannel
{
    private static readonly TimeSpan WaitSlice = TimeSpan.FromMilliseconds(10);

    private readonly Socket _socket;

    // A bound datagram socket hears anyone, and answers whoever it heard last.
    private readonly bool _answersSender;

    public SocketChannel(Socket socket)
    {
        _socket = socket;
        socket.Blocking = false;
        Descriptor = socket.Handle;
        Local = socket.LocalEndPoint as IPEndPoint;
        Remote = socket.Connected ? socket.RemoteEndPoint as IPEndPoint : null;
        _answersSender = socket.SocketType == SocketType.Dgram && !socket.Connected;

        // The stream above has already gathered small writes.
        if (Remote is not null && socket.SocketType == SocketType.Stream)
            socket.NoDelay = true;
    }

    public override long Descriptor { get; }

    public IPEndPoint? Local { get; }

    public IPEndPoint? Remote { get; private set; }

    public string RemoteAddress => Remote?.Address.ToString() ?? "";

    public string RemotePort => Remote?.Port.ToString(CultureInfo.InvariantCulture) ?? "";

    /// <summary>How long a read or an accept may wait; 0 is for ever.</summary>
    public double TimeoutSeconds { get; set; }

    public static SocketChannel Of(StreamObject stream) => stream.Channel as SocketChannel ?? throw SystemError.Of(SystemError.BadDescriptor);

    public SocketChannel Accept(CancellationToken cancellation)
    {
        while (true)
        {
            try
            {
                return new SocketChannel(_socket.Accept());
            }
            catch (InvalidOperationException failure) when (failure is not ObjectDisposedException)
            {
                throw new IOException("the socket is not listening", SystemError.InvalidArgument);
            }
            catch (SocketException failure) when (failure.SocketErrorCode is SocketError.WouldBlock or SocketError.ConnectionAborted)
            {
                Wait(SelectMode.SelectRead, TimeoutSeconds, cancellation);
            }
        }
    }

    public SocketChannel Listen(long backlog)
    {
        _socket.Listen((int)Math.Clamp(backlog, 0, int.MaxValue));
        return this;
    }

    public override int Read(Span<byte> buffer, CancellationToken cancellation)
    {
        while (true)
        {
            try
            {
                Wait(SelectMode.SelectRead, TimeoutSeconds, cancellation);
                int count = _answersSender ? ReceiveFromAnyone(buffer) : _socket.Receive(buffer);

                // An empty datagram is not the end of anything.
                if (count > 0 || _socket.SocketType == SocketType.Stream)
                    return count;
            }
            catch (SocketException failure)
            {
                ThrowUnlessBusy(failure);
            }
        }
    }

    public override void Write(ReadOnlySpan<byte> bytes, CancellationToken cancellation)
    {
        while (!bytes.IsEmpty)
        {
            try
            {
                bytes = bytes[(_answersSender && Remote is { } sender ? _socket.SendTo(bytes, sender) : _socket.Send(bytes))..];
            }
            catch (SocketException failure)
            {
                ThrowUnlessBusy(failure);
                Wait(SelectMode.SelectWrite, 0, cancellation);
            }
        }
    }

    public override void Dispose()
    {
        try
        {
            // Without this, closing while another thread waits would reset the connection and drop unsent bytes.
            if (_socket.Connected)
                _socket.Shutdown(SocketShutdown.Send);
        }
        catch (Exception failure) when (failure is SocketException or ObjectDisposedException)
        {
            // The connection has already ended.
        }

        _socket.Dispose();
    }

    private static void ThrowUnlessBusy(SocketException failure)
    {
        if (failure.SocketErrorCode != SocketError.WouldBlock)
            throw Sockets.Translate(failure.SocketErrorCode);
    }

    private int ReceiveFromAnyone(Span<byte> buffer)
    {
        EndPoint sender = Local!;
        int count = _socket.ReceiveFrom(buffer, ref sender);
        Remote = (IPEndPoint)sender;
        return count;
    }

    private void Wait(SelectMode mode, double seconds, CancellationToken cancellation)
    {
        long start = Stopwatch.GetTimestamp();
        try
        {
            cancellation.ThrowIfCancellationRequested();
            while (!_socket.Poll(WaitSlice, mode) && !_socket.Poll(0, SelectMode.SelectError))
            {
                cancellation.ThrowIfCancellationRequested();
                if (seconds > 0 && Stopwatch.GetElapsedTime(start).TotalSeconds >= seconds)
                    throw Sockets.Translate(SocketError.TimedOut);
            }
        }
        catch (SocketException failure)
        {
            throw Sockets.Translate(failure.SocketErrorCode);
        }
    }
}
