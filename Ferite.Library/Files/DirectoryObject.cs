using System.Collections.Concurrent;
using Ferite.Library.Streams;

namespace Ferite.Library.Files;

/// <summary>The names in a directory as they were when it was opened, in no particular order and without <c>.</c> and <c>..</c>.</summary>
[FeriteClass("Directory")]
internal sealed class DirectoryObject : NativeObject
{
    private const int UsualMode = 0b111_101_101;

    private ConcurrentQueue<string>? _names;

    /// <summary>Makes one directory with the permissions of a mode, such as 0755. Gives false and sets <c>err</c> on failure.</summary>
    [FeriteFunction]
    public static bool Make(Frame frame, string path, long mode) => Disk.Try(frame, () => Disk.Local.MakeDirectory(Disk.Resolve(frame, path), (int)mode));

    /// <summary>
    /// Makes a directory and any that are missing above it, with a mode or 0755. Gives whether it made any. On
    /// failure it gives false and sets <c>err</c>.
    /// </summary>
    [FeriteFunction]
    public static bool Build(Frame frame, string path, long mode = UsualMode)
    {
        bool hasMade = false;
        return path.Length > 0 && Disk.Try(frame, () => hasMade = DirectoryTree.Build(Disk.Resolve(frame, path), (int)mode)) && hasMade;
    }

    /// <summary>The program's current directory.</summary>
    [FeriteFunction]
    public static string GetCurrent(Frame frame) => frame.Program.WorkingDirectory;

    /// <summary>Changes the current directory of this program alone. Gives false and sets <c>err</c> on failure.</summary>
    [FeriteFunction]
    public static bool SetCurrent(Frame frame, string path) => Disk.Try(frame, () => frame.Program.WorkingDirectory = Disk.Local.RealDirectory(Disk.Resolve(frame, path)));

    /// <summary>
    /// Removes a directory, which must be empty unless <paramref name="recursive"/> is true. Links are removed, never
    /// followed. Gives false and sets <c>err</c> on failure.
    /// </summary>
    [FeriteFunction]
    public static bool Remove(Frame frame, string path, bool recursive) => recursive ? DirectoryTree.Remove(frame, path) : FileObject.Remove(frame, path);

    /// <summary>Opens a directory, or gives null and sets <c>err</c>. With a <c>using</c> block, hands it each name and gives null.</summary>
    [FeriteFunction]
    public static DirectoryObject? Open(Frame frame, Block block, string path)
    {
        var directory = new DirectoryObject();
        if (!directory.Read(frame, path))
            return null;
        if (!block.IsGiven)
            return directory;
        foreach (string name in directory._names!)
            block.Deliver(frame, name);
        return null;
    }

    /// <summary>A path without its last part: <c>/a/b</c> for <c>/a/b/c</c>. It is empty if there is only one part.</summary>
    [FeriteFunction]
    public static string Name(string path)
    {
        int end = path.Length - Path.GetFileName(path).Length;
        return path[..(end > 1 ? end - 1 : end)];
    }

    /// <summary>Hands the <c>using</c> block the path of each regular file at or below a path. Links are followed, but never round a loop.</summary>
    [FeriteFunction]
    public static void Walk(Frame frame, Block block, string path) => DirectoryTree.Walk(frame, path, block, []);

    /// <summary>The same, with a closure in place of the block.</summary>
    [FeriteFunction]
    public static void Walk(Frame frame, string path, [Declared(DeclaredType.Object)] Value visit) => Walk(frame, new Block(visit.IsNull ? null : visit.Ref), path);

    /// <summary>Opens a directory, or opens it afresh. On failure <c>new</c> gives null and sets <c>err</c>.</summary>
    [FeriteFunction]
    public Value Constructor(Frame frame, string path) => Read(frame, path) ? Value.Void : Value.Null;

    /// <summary>The next name, or an empty string with <c>err.num</c> 0 after the last. Sets <c>err</c> if the directory is closed.</summary>
    [FeriteFunction]
    public string GetEntry(Frame frame)
    {
        ConcurrentQueue<string>? names = _names;
        if (names is not null && names.TryDequeue(out string? name))
            return name;
        frame.SetError(names is null ? SystemError.BadDescriptor : 0, names is null ? "the directory is not open" : "");
        return "";
    }

    /// <summary>All the names that have not been read yet.</summary>
    [FeriteFunction]
    public ArrayValue ToArray(Frame frame)
    {
        var names = new ArrayValue();
        while (GetEntry(frame) is { Length: > 0 } name)
            names.Add(name);
        return names;
    }

    /// <summary>Closes the directory. Gives false if it was not open.</summary>
    [FeriteFunction]
    public bool Close() => Interlocked.Exchange(ref _names, null) is not null;

    private bool Read(Frame frame, string path)
    {
        _names = null;
        return Disk.Try(frame, () => _names = new ConcurrentQueue<string>(Disk.Local.List(Disk.Resolve(frame, path))));
    }
}
