using System.Runtime.InteropServices;

namespace Ferite.Library.Ipc;

/// <summary>Shared memory and semaphores as 64-bit Linux has them.</summary>
internal static partial class SystemV
{
    public const int Create = 0x200;
    public const int Exclusive = 0x400;
    public const short NoWait = 0x800;
    public const short Undo = 0x1000;
    public const int Remove = 0;
    public const int GetStatus = 2;

    private const string Library = "libc";

    [LibraryImport(Library, EntryPoint = "ftok", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Key(string path, int project);

    [LibraryImport(Library, EntryPoint = "shmget", SetLastError = true)]
    public static partial int GetMemory(int key, nuint size, int flags);

    [LibraryImport(Library, EntryPoint = "shmat", SetLastError = true)]
    public static partial nint Attach(int memory, nint address, int flags);

    [LibraryImport(Library, EntryPoint = "shmdt", SetLastError = true)]
    public static partial int Detach(nint address);

    [LibraryImport(Library, EntryPoint = "shmctl", SetLastError = true)]
    public static partial int ControlMemory(int memory, int command, out MemoryStatus status);

    [LibraryImport(Library, EntryPoint = "semget", SetLastError = true)]
    public static partial int GetSemaphores(int key, int count, int flags);

    [LibraryImport(Library, EntryPoint = "semop", SetLastError = true)]
    public static partial int Operate(int semaphores, in Operation operation, nuint count);

    [LibraryImport(Library, EntryPoint = "semctl", SetLastError = true)]
    public static partial int ControlSemaphores(int semaphores, int index, int command);

    [StructLayout(LayoutKind.Sequential)]
    internal readonly record struct Operation(ushort Index, short Amount, short Flags);

    [StructLayout(LayoutKind.Explicit, Size = 128)]
    internal struct MemoryStatus
    {
        [FieldOffset(48)]
        public long Size;

        [FieldOffset(88)]
        public long Attachments;
    }
}
