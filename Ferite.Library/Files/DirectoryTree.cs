using Ferite.Library.Streams;

namespace Ferite.Library.Files;

/// <summary>Operations on a directory and all that is above or below it.</summary>
internal static class DirectoryTree
{
    /// <summary>Gives whether it made any directory.</summary>
    public static bool Build(string fullPath, int mode)
    {
        StackGuard.Check();
        if (IsDirectory(fullPath))
            return false;
        bool hasMade = Path.GetDirectoryName(Path.TrimEndingDirectorySeparator(fullPath)) is { } parent && Build(parent, mode);
        try
        {
            Disk.Local.MakeDirectory(fullPath, mode);
            return true;
        }
        catch (IOException) when (IsDirectory(fullPath))
        {
            return hasMade;
        }
    }

    public static bool Remove(Frame frame, string path)
    {
        StackGuard.Check();
        frame.Poll();

        // With a separator at its end, the path of a link would name the link's target.
        while (Path.TrimEndingDirectorySeparator(path) is var trimmed && trimmed.Length < path.Length)
            path = trimmed;
        List<string> names = [];
        bool isEmptied = Disk.Try(frame, () => names = ContentsToRemove(Disk.Resolve(frame, path)));
        foreach (string name in names)
            isEmptied &= Remove(frame, Path.Join(path, name));
        return isEmptied && FileObject.Remove(frame, path);
    }

    public static void Walk(Frame frame, string path, Block visit, HashSet<string> ancestors)
    {
        StackGuard.Check();
        frame.Poll();
        bool isFile = false;
        string? real = null;
        List<string> names = [];
        Disk.Try(frame, () =>
        {
            string fullPath = Disk.Resolve(frame, path);
            isFile = Disk.Local.IsRegularFile(fullPath);
            if (!isFile)
                names = Disk.Local.List(real = Disk.Local.RealDirectory(fullPath));
        });
        if (isFile)
            visit.Deliver(frame, path);
        if (real is null || !ancestors.Add(real))
            return;
        foreach (string name in names)
            Walk(frame, path + "/" + name, visit, ancestors);
        ancestors.Remove(real);
    }

    private static bool IsDirectory(string fullPath)
    {
        try
        {
            Disk.Local.RealDirectory(fullPath);
            return true;
        }
        catch (Exception failure) when (SystemError.IsFailure(failure))
        {
            return false;
        }
    }

    /// <summary>Like <c>rm -r</c>, it does not empty a directory that it could never go on to remove.</summary>
    private static List<string> ContentsToRemove(string fullPath)
    {
        string name = Path.GetFileName(fullPath);
        if (name is "" or "." or "..")
            throw new IOException("the root, '.' and '..' cannot be removed", SystemError.InvalidArgument);
        string entry = Path.Join(Disk.Local.RealDirectory(fullPath[..^name.Length]), name);
        return new DirectoryInfo(entry) is { Exists: true, LinkTarget: null } ? Disk.Local.List(entry) : [];
    }
}
