using System.Runtime.InteropServices;
using Ferite.Library.Files;
using Ferite.Library.Streams;
using Mono.Unix.Native;

namespace Ferite.Library.Posix;

/// <summary>This process and its children.</summary>
internal static partial class ProcessFunctions
{
    private const int NoChildren = 10;

    /// <summary>The id of the process.</summary>
    [FeriteFunction]
    public static long Getpid() => Environment.ProcessId;

    /// <summary>The id of the parent process.</summary>
    [FeriteFunction]
    public static long Getppid() => Syscall.getppid();

    /// <summary>
    /// Starts a shell command, and gives a stream that reads its output (mode <c>r</c>) or writes its input
    /// (<c>w</c>). Gives null and sets <c>err</c> on failure.
    /// </summary>
    [FeriteFunction]
    public static ProcessStream? Openprocess(Frame frame, string command, string mode)
    {
        var stream = new ProcessStream();
        return Disk.Try(frame, () => stream.Start(frame, command, mode)) ? stream : null;
    }

    /// <summary>Always raises, because a copy of a .NET process cannot run. Use a Thread, <c>openprocess</c> or <c>Sys.system</c>.</summary>
    [FeriteFunction]
    public static long Fork() => throw Errors.Fail(
        "Posix.fork cannot work on .NET, whose own threads would be missing from the copy of the process; "
        + "use a Thread to work in parallel, or Posix.openprocess or Sys.system to run another program");

    /// <summary>
    /// Gives -1 and sets <c>err</c> to <c>ECHILD</c>. With no <c>fork</c>, there is never a child to collect:
    /// <c>Sys.system</c> and closing a ProcessStream wait for their own.
    /// </summary>
    [FeriteFunction]
    public static long Waitpid(Frame frame, long process, bool noHang)
    {
        SystemError.Report(frame, NoChildren);
        return -1;
    }

    /// <summary>Starts a new session and gives its id, or gives -1 and sets <c>err</c>. Raises in a hosted program.</summary>
    [FeriteFunction]
    public static long Setsid(Frame frame)
    {
        PosixModule.RequireOwnProcess(frame, "setsid");
        int session = Syscall.setsid();
        return PosixModule.Succeeded(frame, session) ? session : -1;
    }

    /// <summary>
    /// Sets a niceness, from -20 to 19. Gives false and sets <c>err</c> on failure. In a hosted program it raises
    /// unless the target is one other process.
    /// </summary>
    [FeriteFunction]
    public static bool SetPriority(Frame frame, long kind, long id, long priority)
    {
        bool isOwn = kind == ProcessConstants.OneProcess && IdFor(kind, id) == Environment.ProcessId;
        if (isOwn || kind != ProcessConstants.OneProcess)
            PosixModule.RequireOwnProcess(frame, "setPriority");
        int niceness = int.CreateSaturating(priority);

        // On Linux each thread has a niceness of its own, and the script is not on the first.
        return PosixModule.Succeeded(frame, WritePriority(int.CreateSaturating(kind), IdFor(kind, id), niceness))
            && (!isOwn || PosixModule.Succeeded(frame, WritePriority((int)kind, 0, niceness)));
    }

    /// <summary>
    /// The niceness of a process, group or user, chosen by a <c>PRIO_</c> constant and an id, where 0 is the caller's.
    /// When it gives -1, <c>err.num</c> is 0 unless it failed.
    /// </summary>
    [FeriteFunction]
    public static long GetPriority(Frame frame, long kind, long id)
    {
        int priority = ReadPriority(int.CreateSaturating(kind), IdFor(kind, id));
        if (priority == -1)
            SystemError.Report(frame, Marshal.GetLastPInvokeError());
        return priority;
    }

    /// <summary>
    /// Replaces the process with the program at a path. The arguments start with the program's name, and the
    /// environment is keyed by name. It returns only on failure, with false and <c>err</c> set. Raises in a hosted program.
    /// </summary>
    [FeriteFunction]
    public static bool Exec(Frame frame, string path, ArrayValue arguments, ArrayValue environment)
    {
        PosixModule.RequireOwnProcess(frame, "exec");
        return Disk.Try(frame, () =>
        {
            string program = Disk.Resolve(frame, path);
            string[] words = [.. Enumerable.Range(0, arguments.Count).Select(position => TextAt(arguments, position, "arguments"))];
            string[] variables = [.. Enumerable.Range(0, environment.Count).Select(position =>
                (environment.KeyAt(position) ?? throw Unfit(position, "environment", "has no key")) + "=" + TextAt(environment, position, "environment"))];
            StandardChannel.FlushOutput(frame.Program.Engine);
            Libc.LetChildrenEndOnBrokenPipes();
            string before = Environment.CurrentDirectory;
            Environment.CurrentDirectory = frame.Program.WorkingDirectory;
            _ = Syscall.execve(program, [.. words, null!], [.. variables, null!]);
            IOException failure = SystemError.Last();
            Environment.CurrentDirectory = before;
            throw failure;
        });
    }

    private static string TextAt(ArrayValue values, int position, string name) =>
        !values[position].IsString ? throw Unfit(position, name, "is not a string")
        : values[position].AsString.Contains('\0') ? throw Unfit(position, name, "holds a NUL character")
        : values[position].AsString;

    private static IOException Unfit(int position, string name, string fault) => new($"element {position} of the {name} {fault}", SystemError.InvalidArgument);

    private static int IdFor(long kind, long id) => kind == ProcessConstants.OneProcess && id == 0 ? Environment.ProcessId : int.CreateSaturating(id);

    [LibraryImport("libc", EntryPoint = "getpriority", SetLastError = true)]
    private static partial int ReadPriority(int kind, int id);

    [LibraryImport("libc", EntryPoint = "setpriority", SetLastError = true)]
    private static partial int WritePriority(int kind, int id, int priority);
}
