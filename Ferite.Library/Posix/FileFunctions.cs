using Ferite.Library.Files;
using Ferite.Library.Streams;
using Mono.Unix.Native;

namespace Ferite.Library.Posix;

/// <summary>Permissions, owners, links and times of files.</summary>
internal static class FileFunctions
{
    private const long PermissionBits = 0xFFF;

    /// <summary>
    /// Whether a path passes all the tests named by letters: <c>r</c> read, <c>w</c> write, <c>x</c> execute and
    /// <c>f</c> exists. Sets <c>err</c> if it does not.
    /// </summary>
    [FeriteFunction]
    public static bool Access(Frame frame, string path, string tests) => Call(frame, path, full => Syscall.access(
        full,
        AccessModes.F_OK | (tests.Contains('r') ? AccessModes.R_OK : 0) | (tests.Contains('w') ? AccessModes.W_OK : 0) | (tests.Contains('x') ? AccessModes.X_OK : 0)));

    /// <summary>Sets the permissions that new files are denied, and gives the previous mask. Raises in a hosted program.</summary>
    [FeriteFunction]
    public static long Umask(Frame frame, long mask)
    {
        PosixModule.RequireOwnProcess(frame, "umask");
        return (long)Syscall.umask((FilePermissions)(mask & 0x1FF));
    }

    /// <summary>Makes a named pipe with the permissions of a mode. Gives false and sets <c>err</c> on failure.</summary>
    [FeriteFunction]
    public static bool Mkfifo(Frame frame, string path, long mode) => Call(frame, path, full => Syscall.mkfifo(full, (FilePermissions)(mode & PermissionBits)));

    /// <summary>Gives a file a second name. Gives false and sets <c>err</c> on failure.</summary>
    [FeriteFunction]
    public static bool Hardlink(Frame frame, string existing, string added) => Call(frame, added, full => Syscall.link(Disk.Resolve(frame, existing), full));

    /// <summary>Makes a symbolic link. A relative target counts from the link's directory. Gives false and sets <c>err</c> on failure.</summary>
    [FeriteFunction]
    public static bool Softlink(Frame frame, string target, string link) =>
        Call(frame, link, full => Syscall.symlink(target.Contains('\0') ? throw SystemError.Of(SystemError.InvalidArgument) : target, full));

    /// <summary>Always raises, because .NET could not load its own files afterwards. Start ferite with the chroot command instead.</summary>
    [FeriteFunction]
    public static bool Chroot(string path) =>
        throw Errors.Fail($"Posix.chroot cannot work on .NET, which could not load its own files from inside '{path}'; run the script under the chroot command instead");

    /// <summary>Sets the permissions of a file, such as 0644. Gives false and sets <c>err</c> on failure.</summary>
    [FeriteFunction]
    public static bool Chmod(Frame frame, string path, long mode) => Call(frame, path, full => Syscall.chmod(full, (FilePermissions)(mode & PermissionBits)));

    /// <summary>Sets the owner and group of a file; -1 leaves one as it is. Gives false and sets <c>err</c> on failure.</summary>
    [FeriteFunction]
    public static bool Chown(Frame frame, string path, long user, long group) => Call(frame, path, full => Syscall.chown(full, UserFunctions.IdOf(user), UserFunctions.IdOf(group)));

    /// <summary>Sets the timestamps of a file's last use and last change. Gives false and sets <c>err</c> on failure.</summary>
    [FeriteFunction]
    public static bool Utime(Frame frame, string path, long accessed, long modified) => Call(frame, path, full =>
    {
        var times = new Utimbuf { actime = accessed, modtime = modified };
        return Syscall.utime(full, ref times);
    });

    /// <summary>Sets both timestamps to now.</summary>
    [FeriteFunction]
    public static bool Utime(Frame frame, string path) => Call(frame, path, Syscall.utime);

    /// <summary>The facts about a file, following links. Gives null and sets <c>err</c> on failure.</summary>
    [FeriteFunction("stat")]
    public static StatObject? StatTarget(Frame frame, string path)
    {
        Stat status = default;
        return Call(frame, path, full => Syscall.stat(full, out status)) ? StatObject.Of(status) : null;
    }

    /// <summary>As <c>stat</c>, but a symbolic link is described itself.</summary>
    [FeriteFunction]
    public static StatObject? Lstat(Frame frame, string path)
    {
        Stat status = default;
        return Call(frame, path, full => Syscall.lstat(full, out status)) ? StatObject.Of(status) : null;
    }

    private static bool Call(Frame frame, string path, Func<string, int> call) => Disk.Try(frame, () =>
    {
        if (call(Disk.Resolve(frame, path)) < 0)
            throw SystemError.Last();
    });
}
