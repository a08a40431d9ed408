using System.Runtime.InteropServices;
using Ferite.Runtime;

namespace Ferite.Cli;

/// <summary>
/// Standard output or error. On Unix it calls <c>write</c> itself: the console's stream hides a closed pipe, and
/// a file stream keeps an offset of its own, which tramples other writers to the same file.
/// </summary>
internal sealed partial class StandardStream : Stream
{
    public const int OutputDescriptor = 1;
    public const int ErrorDescriptor = 2;

    private const int BufferSize = 1 << 16;
    private const int Interrupted = 4;
    private const int BrokenPipe = 32;

    private readonly int _descriptor;
    private readonly StandardStream? _flushedFirst;
    private readonly Stream? _console;
    private readonly byte[] _buffer;
    private int _buffered;
    private bool _isClosed;

    /// <param name="descriptor">Which stream this is.</param>
    /// <param name="flushedFirst">A stream whose earlier output must come out before this one's.</param>
    public StandardStream(int descriptor, StandardStream? flushedFirst)
    {
        _descriptor = descriptor;
        _flushedFirst = flushedFirst;
        _console = OperatingSystem.IsWindows() ? OpenConsole(descriptor) : null;
        bool isBuffered = descriptor == OutputDescriptor && (_console is null ? IsTerminal(descriptor) == 0 : IsConsoleRedirected());
        _buffer = isBuffered ? new byte[BufferSize] : [];
    }

    /// <summary>Why writing failed, if it did for any reason but a closed pipe.</summary>
    public string? Failure { get; private set; }

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        _flushedFirst?.TryFlush();
        lock (this)
        {
            if (buffer.Length > _buffer.Length - _buffered)
                TryFlush();
            if (buffer.Length > _buffer.Length)
            {
                Send(buffer);
            }
            else
            {
                buffer.CopyTo(_buffer.AsSpan(_buffered));
                _buffered += buffer.Length;
            }
        }

        // With nobody reading, the script has nothing left to do.
        if (_isClosed && _descriptor == OutputDescriptor)
            throw new FeriteExitException(ExitStatus.Success);
    }

    public override void Flush() => TryFlush();

    public void TryFlush()
    {
        lock (this)
        {
            Send(_buffer.AsSpan(0, _buffered));
            _buffered = 0;
        }
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    // These two are methods of their own so that the console's assembly is not loaded where it is not needed.
    private static Stream OpenConsole(int descriptor) => descriptor == OutputDescriptor ? Console.OpenStandardOutput() : Console.OpenStandardError();

    private static bool IsConsoleRedirected() => Console.IsOutputRedirected;

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    private static partial nint WriteBytes(int descriptor, ReadOnlySpan<byte> bytes, nint count);

    [LibraryImport("libc", EntryPoint = "isatty")]
    private static partial int IsTerminal(int descriptor);

    private void Send(ReadOnlySpan<byte> bytes)
    {
        _console?.Write(bytes);
        while (_console is null && !bytes.IsEmpty && !_isClosed)
        {
            nint written = WriteBytes(_descriptor, bytes, bytes.Length);
            if (written >= 0)
                bytes = bytes[(int)written..];
            else
                HandleError(Marshal.GetLastPInvokeError());
        }
    }

    private void HandleError(int error)
    {
        int wouldBlock = OperatingSystem.IsLinux() ? 11 : 35;
        if (error == wouldBlock)
            Thread.Sleep(1);
        if (error == wouldBlock || error == Interrupted)
            return;
        _isClosed = true;
        Failure = error == BrokenPipe ? null : Marshal.GetPInvokeErrorMessage(error);
    }
}
