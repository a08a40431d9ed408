using System.Runtime.InteropServices;
using Ferite.Library.Streams;
using Mono.Unix.Native;

namespace Ferite.Library.Files;

/// <summary>Files as the C library sees them, with its exact errors.</summary>
internal sealed partial class UnixDisk : Disk
{
    // Linux's values, which are also those of Mono's OpenFlags.
    private const int NonBlocking = 0x800;
    private const int CloseOnExec = 0x80000;
    private const int NoReader = 6;
    private const int MaxPath = 4096;
    private const int MaySearch = 1;

    public static byte[] NativePath(string path) => ByteText.Encode(path + "\0");

    public override ByteChannel Open(string path, long flags, int mode, CancellationToken cancellation)
    {
        // Opening a FIFO waits for its other end, and a limit must be able to stop that.
        int allFlags = (int)flags | (cancellation.CanBeCanceled ? NonBlocking : 0);
        while (true)
        {
            int descriptor = OperatingSystem.IsLinux() ? OpenFile(NativePath(path), allFlags | CloseOnExec, mode) : OpenWithMappedFlags(path, allFlags, mode);
            if (descriptor >= 0)
                return new DescriptorChannel(descriptor);
            int error = Marshal.GetLastPInvokeError();
            if (error != SystemError.Interrupted && !(error == NoReader && cancellation.CanBeCanceled && IsOfType(path, isFifo: true)))
                throw SystemError.Of(error);
            cancellation.WaitHandle.WaitOne(Threads.Waiting.Slice);
            cancellation.ThrowIfCancellationRequested();
        }
    }

    public override void Remove(string path) => Check(RemoveEntry(NativePath(path)));

    public override void Move(string from, string to) => Check(Rename(NativePath(from), NativePath(to)));

    public override void MakeDirectory(string path, int mode) => Check(MakeEntry(NativePath(path), mode));

    public override string RealDirectory(string path)
    {
        Check(Access(NativePath(path + "/."), MaySearch));
        Span<byte> real = new byte[MaxPath];
        return RealPath(NativePath(path), real) == 0 ? throw SystemError.Last() : ByteText.Decode(real[..real.IndexOf((byte)0)]);
    }

    public override bool IsRegularFile(string path) => IsOfType(path, isFifo: false);

    private static bool IsOfType(string path, bool isFifo) =>
        Syscall.stat(path, out Stat status) == 0 && (status.st_mode & FilePermissions.S_IFMT) == (isFifo ? FilePermissions.S_IFIFO : FilePermissions.S_IFREG);

    private static int OpenWithMappedFlags(string path, int flags, int mode) => Syscall.open(path, (OpenFlags)flags, (FilePermissions)mode);

    private static void Check(int result)
    {
        if (result < 0)
            throw SystemError.Last();
    }

    [LibraryImport("libc", EntryPoint = "open", SetLastError = true)]
    private static partial int OpenFile(ReadOnlySpan<byte> path, int flags, int mode);

    [LibraryImport("libc", EntryPoint = "remove", SetLastError = true)]
    private static partial int RemoveEntry(ReadOnlySpan<byte> path);

    [LibraryImport("libc", EntryPoint = "rename", SetLastError = true)]
    private static partial int Rename(ReadOnlySpan<byte> from, ReadOnlySpan<byte> to);

    [LibraryImport("libc", EntryPoint = "mkdir", SetLastError = true)]
    private static partial int MakeEntry(ReadOnlySpan<byte> path, int mode);

    [LibraryImport("libc", EntryPoint = "access", SetLastError = true)]
    private static partial int Access(ReadOnlySpan<byte> path, int mode);

    [LibraryImport("libc", EntryPoint = "realpath", SetLastError = true)]
    private static partial nint RealPath(ReadOnlySpan<byte> path, Span<byte> real);
}
