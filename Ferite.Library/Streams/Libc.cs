using System.Runtime.InteropServices;

namespace Ferite.Library.Streams;

/// <summary>The calls on descriptors that are the same on every Unix.</summary>
internal static partial class Libc
{
    public const short CanRead = 1;
    public const short HasUrgentData = 2;
    public const short CanWrite = 4;

    private const string Library = "libc";

    /// <summary>Sets close-on-exec, by the one call for it that has no variadic argument.</summary>
    public static void HideFromChildren(int descriptor) => _ = Control(descriptor, OperatingSystem.IsLinux() ? 0x5451u : 0x20006601u);

    /// <summary>
    /// .NET ignores SIGPIPE and children inherit that, so the writer in <c>yes | head</c> would complain or run on.
    /// A handler that does nothing is the same to this process, and is not inherited.
    /// </summary>
    public static void LetChildrenEndOnBrokenPipes()
    {
        const int BrokenPipeSignal = 13;
        if (NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "getpid", out nint harmless))
            SetSignalHandler(BrokenPipeSignal, harmless);
    }

    [LibraryImport(Library, EntryPoint = "read", SetLastError = true)]
    public static partial nint Read(SafeHandle descriptor, Span<byte> buffer, nint count);

    [LibraryImport(Library, EntryPoint = "write", SetLastError = true)]
    public static partial nint Write(SafeHandle descriptor, ReadOnlySpan<byte> bytes, nint count);

    [LibraryImport(Library, EntryPoint = "lseek", SetLastError = true)]
    public static partial nint Seek(SafeHandle descriptor, nint offset, int whence);

    [LibraryImport(Library, EntryPoint = "ftruncate", SetLastError = true)]
    public static partial int Truncate(SafeHandle descriptor, nint length);

    [LibraryImport(Library, EntryPoint = "flock", SetLastError = true)]
    public static partial int Lock(SafeHandle descriptor, int operation);

    [LibraryImport(Library, EntryPoint = "dup", SetLastError = true)]
    public static partial int Duplicate(int descriptor);

    [LibraryImport(Library, EntryPoint = "poll", SetLastError = true)]
    public static partial int Poll(Span<PollRequest> requests, nuint count, int milliseconds);

    [LibraryImport(Library, EntryPoint = "ioctl")]
    private static partial int Control(int descriptor, nuint request);

    [LibraryImport(Library, EntryPoint = "signal")]
    private static partial nint SetSignalHandler(int signal, nint handler);

    [StructLayout(LayoutKind.Sequential)]
    internal record struct PollRequest(int Descriptor, short Wanted, short Happened = 0);
}
