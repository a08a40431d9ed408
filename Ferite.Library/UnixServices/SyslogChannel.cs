using System.Globalization;
using System.Net.Sockets;
using Ferite.Library.Networking;
using Ferite.Library.Streams;

namespace Ferite.Library.UnixServices;

/// <summary>Sends each write as one message. It speaks to the logger itself, as the C library's settings belong to the whole process.</summary>
internal sealed class SyslogChannel(Engine engine, string path, string ident, long options, long facility) : ByteChannel
{
    private const long FacilityMask = 0x3F8;

    private SocketChannel? _socket;

    public SyslogLevel Level { get; set; } = SyslogLevel.Notice;

    public override int Read(Span<byte> buffer, CancellationToken cancellation) => throw new IOException("it is write only", SystemError.BadDescriptor);

    public override void Write(ReadOnlySpan<byte> bytes, CancellationToken cancellation)
    {
        DateTime now = DateTime.Now;
        string process = Has(SyslogConstants.LogPid) ? string.Create(CultureInfo.InvariantCulture, $"[{Environment.ProcessId}]") : "";
        string line = $"{ident}{process}: {ByteText.Decode(bytes).TrimEnd('\n')}";
        byte[] message = ByteText.Encode(string.Create(CultureInfo.InvariantCulture, $"<{(facility & FacilityMask) | (long)Level}>{now:MMM} {now.Day,2} {now:HH:mm:ss} {line}"));
        if (Has(SyslogConstants.LogPerror))
            engine.Output.WriteError(line + "\n");

        // The second try reaches a logger that has restarted.
        if (!TrySend(message, cancellation) && !TrySend(message, cancellation) && Has(SyslogConstants.LogCons))
            WriteToConsole(line);
    }

    /// <summary>Connects if need be. As with the C library, a log that cannot be reached is no error for the script.</summary>
    public bool TrySend(ReadOnlySpan<byte> message, CancellationToken cancellation)
    {
        try
        {
            (_socket ??= UnixSocketModule.Connect(path, SocketType.Dgram, cancellation)).Write(message, cancellation);
            return true;
        }
        catch (Exception failure) when (failure is SocketException || SystemError.IsFailure(failure))
        {
            Dispose();
            return false;
        }
    }

    public override void Dispose() => Interlocked.Exchange(ref _socket, null)?.Dispose();

    private static void WriteToConsole(string line)
    {
        try
        {
            using var console = new FileStream("/dev/console", FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            console.Write(ByteText.Encode(line + "\r\n"));
        }
        catch (Exception failure) when (SystemError.IsFailure(failure))
        {
            // There is nowhere left to report to.
        }
    }

    private bool Has(long option) => (options & option) != 0;
}
