using Ferite.Library.Streams;

namespace Ferite.Library.Files;

/// <summary>The file operations that differ by system. Paths are full, and failures are those of <see cref="SystemError"/>.</summary>
internal abstract class Disk
{
    public static Disk Local { get; } = OperatingSystem.IsWindows() ? new PortableDisk() : new UnixDisk();

    /// <summary>A script's path in full. It is not tidied, since <c>link/..</c> need not be where the link is.</summary>
    public static string Resolve(Frame frame, string path) =>
        path.Length == 0 ? throw SystemError.Of(SystemError.NoEntry)
        : path.Contains('\0') ? throw new IOException("a path cannot hold a NUL character", SystemError.InvalidArgument)
        : Path.IsPathFullyQualified(path) ? path
        : Path.Combine(frame.Program.WorkingDirectory, path);

    /// <summary>Does something, and on failure sets <c>err</c> and gives false.</summary>
    public static bool Try(Frame frame, Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (Exception failure) when (failure is OperationCanceledException || SystemError.IsFailure(failure))
        {
            frame.Poll();
            return SystemError.Report(frame, failure);
        }
    }

    public abstract ByteChannel Open(string path, long flags, int mode, CancellationToken cancellation);

    /// <summary>Removes a file, a link or an empty directory.</summary>
    public abstract void Remove(string path);

    public abstract void Move(string from, string to);

    public abstract void MakeDirectory(string path, int mode);

    /// <summary>The path of a directory that can be entered, with no links or dots in it.</summary>
    public abstract string RealDirectory(string path);

    public abstract bool IsRegularFile(string path);

    /// <summary>The names in a directory, in the system's order, without <c>.</c> and <c>..</c>.</summary>
    public List<string> List(string path)
    {
        var names = new List<string>();
        foreach (string entry in Directory.EnumerateFileSystemEntries(RealDirectory(path)))
        {
            ScriptThread.PollCurrent();
            names.Add(Path.GetFileName(entry));
        }

        return names;
    }
}
