using System.Runtime.InteropServices;
using Ferite.Library.Streams;

namespace Ferite.Library.Ipc;

/// <summary>
/// An attached segment, laid out as the original's is: a NUL-terminated string, guarded by the first of three
/// semaphores. As a safe handle it is never detached while in use, and is detached once dropped.
/// </summary>
internal sealed class Segment : SafeHandle
{
    private const int ProjectId = 'E';
    private const int SemaphoreCount = 3;

    private readonly int _memory;
    private readonly int _semaphores;
    private readonly int _size;

    public Segment(string file, int size, int permissions)
        : base(0, ownsHandle: true)
    {
        if (!OperatingSystem.IsLinux() || !Environment.Is64BitProcess)
            throw new IOException("System V shared memory needs 64-bit Linux; use a socket instead", SystemError.InvalidArgument);
        int key = SystemV.Key(file, ProjectId);
        if (key == -1)
            throw SystemError.Last();
        _memory = Checked(SystemV.GetMemory(key, (nuint)size, permissions | SystemV.Create));
        _semaphores = SystemV.GetSemaphores(key, SemaphoreCount, permissions | SystemV.Create | SystemV.Exclusive);
        if (_semaphores >= 0)
            Checked(Change(1, 0));
        else
            _semaphores = Checked(SystemV.GetSemaphores(key, 0, 0));
        Checked(SystemV.ControlMemory(_memory, SystemV.GetStatus, out SystemV.MemoryStatus status));
        _size = (int)Math.Min(status.Size, int.MaxValue);
        SetHandle(SystemV.Attach(_memory, 0, 0) is not -1 and var address ? address : throw SystemError.Last());
    }

    public override bool IsInvalid => handle == 0;

    public static IOException NotConnected() => new("not connected to a segment", SystemError.BadDescriptor);

    /// <summary>Gives the string, and puts any replacement in its place.</summary>
    public string Exchange(Frame frame, byte[]? replacement)
    {
        if (replacement is not null && (replacement.Length > _size || replacement.AsSpan().Contains((byte)0)))
            throw new IOException($"the segment holds at most {_size} bytes, none of them NUL", SystemError.InvalidArgument);
        bool isHeld = false;
        try
        {
            DangerousAddRef(ref isHeld);
            return ExchangeLocked(frame, replacement);
        }
        finally
        {
            if (isHeld)
                DangerousRelease();
        }
    }

    protected override bool ReleaseHandle()
    {
        return SystemV.Detach(handle) == 0 && SystemV.ControlMemory(_memory, SystemV.GetStatus, out SystemV.MemoryStatus status) == 0
            && (status.Attachments > 0 || (SystemV.ControlSemaphores(_semaphores, 0, SystemV.Remove) | SystemV.ControlMemory(_memory, SystemV.Remove, out _)) == 0);
    }

    private static int Checked(int result) => result >= 0 ? result : throw SystemError.Last();

    private unsafe string ExchangeLocked(Frame frame, byte[]? replacement)
    {
        // With Undo, the system frees the lock if this process dies holding it.
        while (Change(-1, SystemV.Undo | SystemV.NoWait) < 0)
        {
            if (Marshal.GetLastPInvokeError() != SystemError.WouldBlock)
                throw SystemError.Last();
            frame.Poll();
            Thread.Sleep(1);
        }

        try
        {
            var bytes = new Span<byte>((void*)handle, _size);
            string text = ByteText.Decode(bytes[..(bytes.IndexOf((byte)0) is >= 0 and int end ? end : _size)].ToArray());
            replacement?.CopyTo(bytes);
            if (replacement?.Length < _size)
                bytes[replacement.Length] = 0;
            return text;
        }
        finally
        {
            Change(1, SystemV.Undo);
        }
    }

    private int Change(short amount, short flags) => SystemV.Operate(_semaphores, new SystemV.Operation(0, amount, flags), 1);
}
