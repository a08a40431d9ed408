using Ferite.Library.Streams;
using Mono.Unix.Native;

namespace Ferite.Library.Posix;

/// <summary>The user and group of the process.</summary>
internal static class UserFunctions
{
    /// <summary>An id, or -1. A larger number must not wrap round to root's.</summary>
    public static int IdOf(long id) => id is >= -1 and <= uint.MaxValue ? (int)id : throw SystemError.Of(SystemError.InvalidArgument);

    /// <summary>The real user id.</summary>
    [FeriteFunction]
    public static long Getuid() => Syscall.getuid();

    /// <summary>The effective user id.</summary>
    [FeriteFunction]
    public static long Geteuid() => Syscall.geteuid();

    /// <summary>The real group id.</summary>
    [FeriteFunction]
    public static long Getgid() => Syscall.getgid();

    /// <summary>The effective group id.</summary>
    [FeriteFunction]
    public static long Getegid() => Syscall.getegid();

    /// <summary>
    /// Becomes a user, who must be able to read ferite's own files. Gives false and sets <c>err</c> on failure.
    /// Raises in a hosted program.
    /// </summary>
    [FeriteFunction]
    public static bool Setuid(Frame frame, long user) => Become(frame, "setuid", user, Syscall.setuid);

    /// <summary>Becomes a member of a group. Gives false and sets <c>err</c> on failure. Raises in a hosted program.</summary>
    [FeriteFunction]
    public static bool Setgid(Frame frame, long group) => Become(frame, "setgid", group, Syscall.setgid);

    /// <summary>The account of a user id. Gives null and sets <c>err</c> if there is none.</summary>
    [FeriteFunction]
    public static UserObject? UserInfo(Frame frame, long user)
    {
        var account = new UserObject();
        return account.Constructor(frame, user).IsNull ? null : account;
    }

    private static bool Become(Frame frame, string function, long id, Func<uint, int> call)
    {
        PosixModule.RequireOwnProcess(frame, function);
        return id is < 0 or > uint.MaxValue ? SystemError.Report(frame, SystemError.InvalidArgument) : PosixModule.Succeeded(frame, call((uint)id));
    }
}
