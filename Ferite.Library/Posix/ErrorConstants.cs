using Mono.Unix.Native;

namespace Ferite.Library.Posix;

/// <summary>The values of <c>err.num</c> after a failed system call. One that this system lacks is -1.</summary>
internal static class ErrorConstants
{
    /// <summary>Operation not permitted.</summary>
    [FeriteVariable]
    public static readonly long EPERM = ErrorNumber(Errno.EPERM);

    /// <summary>No such file or directory.</summary>
    [FeriteVariable]
    public static readonly long ENOENT = ErrorNumber(Errno.ENOENT);

    /// <summary>No such process.</summary>
    [FeriteVariable]
    public static readonly long ESRCH = ErrorNumber(Errno.ESRCH);

    /// <summary>Interrupted system call.</summary>
    [FeriteVariable]
    public static readonly long EINTR = ErrorNumber(Errno.EINTR);

    /// <summary>Input/output error.</summary>
    [FeriteVariable]
    public static readonly long EIO = ErrorNumber(Errno.EIO);

    /// <summary>No such device or address.</summary>
    [FeriteVariable]
    public static readonly long ENXIO = ErrorNumber(Errno.ENXIO);

    /// <summary>Argument list too long.</summary>
    [FeriteVariable]
    public static readonly long E2BIG = ErrorNumber(Errno.E2BIG);

    /// <summary>Exec format error.</summary>
    [FeriteVariable]
    public static readonly long ENOEXEC = ErrorNumber(Errno.ENOEXEC);

    /// <summary>Bad file descriptor.</summary>
    [FeriteVariable]
    public static readonly long EBADF = ErrorNumber(Errno.EBADF);

    /// <summary>No child processes.</summary>
    [FeriteVariable]
    public static readonly long ECHILD = ErrorNumber(Errno.ECHILD);

    /// <summary>Resource temporarily unavailable.</summary>
    [FeriteVariable]
    public static readonly long EAGAIN = ErrorNumber(Errno.EAGAIN);

    /// <summary>Cannot allocate memory.</summary>
    [FeriteVariable]
    public static readonly long ENOMEM = ErrorNumber(Errno.ENOMEM);

    /// <summary>Permission denied.</summary>
    [FeriteVariable]
    public static readonly long EACCES = ErrorNumber(Errno.EACCES);

    /// <summary>Bad address.</summary>
    [FeriteVariable]
    public static readonly long EFAULT = ErrorNumber(Errno.EFAULT);

    /// <summary>Block device required.</summary>
    [FeriteVariable]
    public static readonly long ENOTBLK = ErrorNumber(Errno.ENOTBLK);

    /// <summary>Device or resource busy.</summary>
    [FeriteVariable]
    public static readonly long EBUSY = ErrorNumber(Errno.EBUSY);

    /// <summary>File exists.</summary>
    [FeriteVariable]
    public static readonly long EEXIST = ErrorNumber(Errno.EEXIST);

    /// <summary>Invalid cross-device link.</summary>
    [FeriteVariable]
    public static readonly long EXDEV = ErrorNumber(Errno.EXDEV);

    /// <summary>No such device.</summary>
    [FeriteVariable]
    public static readonly long ENODEV = ErrorNumber(Errno.ENODEV);

    /// <summary>Not a directory.</summary>
    [FeriteVariable]
    public static readonly long ENOTDIR = ErrorNumber(Errno.ENOTDIR);

    /// <summary>Is a directory.</summary>
    [FeriteVariable]
    public static readonly long EISDIR = ErrorNumber(Errno.EISDIR);

    /// <summary>Invalid argument.</summary>
    [FeriteVariable]
    public static readonly long EINVAL = ErrorNumber(Errno.EINVAL);

    /// <summary>Too many open files in system.</summary>
    [FeriteVariable]
    public static readonly long ENFILE = ErrorNumber(Errno.ENFILE);

    /// <summary>Too many open files.</summary>
    [FeriteVariable]
    public static readonly long EMFILE = ErrorNumber(Errno.EMFILE);

    /// <summary>Inappropriate ioctl for device.</summary>
    [FeriteVariable]
    public static readonly long ENOTTY = ErrorNumber(Errno.ENOTTY);

    /// <summary>Text file busy.</summary>
    [FeriteVariable]
    public static readonly long ETXTBSY = ErrorNumber(Errno.ETXTBSY);

    /// <summary>File too large.</summary>
    [FeriteVariable]
    public static readonly long EFBIG = ErrorNumber(Errno.EFBIG);

    /// <summary>No space left on device.</summary>
    [FeriteVariable]
    public static readonly long ENOSPC = ErrorNumber(Errno.ENOSPC);

    /// <summary>Illegal seek.</summary>
    [FeriteVariable]
    public static readonly long ESPIPE = ErrorNumber(Errno.ESPIPE);

    /// <summary>Read-only file system.</summary>
    [FeriteVariable]
    public static readonly long EROFS = ErrorNumber(Errno.EROFS);

    /// <summary>Too many links.</summary>
    [FeriteVariable]
    public static readonly long EMLINK = ErrorNumber(Errno.EMLINK);

    /// <summary>Broken pipe.</summary>
    [FeriteVariable]
    public static readonly long EPIPE = ErrorNumber(Errno.EPIPE);

    /// <summary>Numerical argument out of domain.</summary>
    [FeriteVariable]
    public static readonly long EDOM = ErrorNumber(Errno.EDOM);

    /// <summary>Numerical result out of range.</summary>
    [FeriteVariable]
    public static readonly long ERANGE = ErrorNumber(Errno.ERANGE);

    /// <summary>Resource deadlock avoided.</summary>
    [FeriteVariable]
    public static readonly long EDEADLK = ErrorNumber(Errno.EDEADLK);

    /// <summary>File name too long.</summary>
    [FeriteVariable]
    public static readonly long ENAMETOOLONG = ErrorNumber(Errno.ENAMETOOLONG);

    /// <summary>No locks available.</summary>
    [FeriteVariable]
    public static readonly long ENOLCK = ErrorNumber(Errno.ENOLCK);

    /// <summary>Function not implemented.</summary>
    [FeriteVariable]
    public static readonly long ENOSYS = ErrorNumber(Errno.ENOSYS);

    /// <summary>Directory not empty.</summary>
    [FeriteVariable]
    public static readonly long ENOTEMPTY = ErrorNumber(Errno.ENOTEMPTY);

    /// <summary>Too many levels of symbolic links.</summary>
    [FeriteVariable]
    public static readonly long ELOOP = ErrorNumber(Errno.ELOOP);

    /// <summary>Resource temporarily unavailable.</summary>
    [FeriteVariable]
    public static readonly long EWOULDBLOCK = ErrorNumber(Errno.EWOULDBLOCK);

    /// <summary>No message of desired type.</summary>
    [FeriteVariable]
    public static readonly long ENOMSG = ErrorNumber(Errno.ENOMSG);

    /// <summary>Identifier removed.</summary>
    [FeriteVariable]
    public static readonly long EIDRM = ErrorNumber(Errno.EIDRM);

    /// <summary>Socket operation on non-socket.</summary>
    [FeriteVariable]
    public static readonly long ENOTSOCK = ErrorNumber(Errno.ENOTSOCK);

    /// <summary>Destination address required.</summary>
    [FeriteVariable]
    public static readonly long EDESTADDRREQ = ErrorNumber(Errno.EDESTADDRREQ);

    /// <summary>Message too long.</summary>
    [FeriteVariable]
    public static readonly long EMSGSIZE = ErrorNumber(Errno.EMSGSIZE);

    /// <summary>Protocol wrong type for socket.</summary>
    [FeriteVariable]
    public static readonly long EPROTOTYPE = ErrorNumber(Errno.EPROTOTYPE);

    /// <summary>Protocol not available.</summary>
    [FeriteVariable]
    public static readonly long ENOPROTOOPT = ErrorNumber(Errno.ENOPROTOOPT);

    /// <summary>Protocol not supported.</summary>
    [FeriteVariable]
    public static readonly long EPROTONOSUPPORT = ErrorNumber(Errno.EPROTONOSUPPORT);

    /// <summary>Socket type not supported.</summary>
    [FeriteVariable]
    public static readonly long ESOCKTNOSUPPORT = ErrorNumber(Errno.ESOCKTNOSUPPORT);

    /// <summary>Operation not supported.</summary>
    [FeriteVariable]
    public static readonly long EOPNOTSUPP = ErrorNumber(Errno.EOPNOTSUPP);

    /// <summary>Protocol family not supported.</summary>
    [FeriteVariable]
    public static readonly long EPFNOSUPPORT = ErrorNumber(Errno.EPFNOSUPPORT);

    /// <summary>Address family not supported by protocol.</summary>
    [FeriteVariable]
    public static readonly long EAFNOSUPPORT = ErrorNumber(Errno.EAFNOSUPPORT);

    /// <summary>Address already in use.</summary>
    [FeriteVariable]
    public static readonly long EADDRINUSE = ErrorNumber(Errno.EADDRINUSE);

    /// <summary>Cannot assign requested address.</summary>
    [FeriteVariable]
    public static readonly long EADDRNOTAVAIL = ErrorNumber(Errno.EADDRNOTAVAIL);

    /// <summary>Network is down.</summary>
    [FeriteVariable]
    public static readonly long ENETDOWN = ErrorNumber(Errno.ENETDOWN);

    /// <summary>Network is unreachable.</summary>
    [FeriteVariable]
    public static readonly long ENETUNREACH = ErrorNumber(Errno.ENETUNREACH);

    /// <summary>Network dropped connection on reset.</summary>
    [FeriteVariable]
    public static readonly long ENETRESET = ErrorNumber(Errno.ENETRESET);

    /// <summary>Software caused connection abort.</summary>
    [FeriteVariable]
    public static readonly long ECONNABORTED = ErrorNumber(Errno.ECONNABORTED);

    /// <summary>Connection reset by peer.</summary>
    [FeriteVariable]
    public static readonly long ECONNRESET = ErrorNumber(Errno.ECONNRESET);

    /// <summary>No buffer space available.</summary>
    [FeriteVariable]
    public static readonly long ENOBUFS = ErrorNumber(Errno.ENOBUFS);

    /// <summary>Transport endpoint is already connected.</summary>
    [FeriteVariable]
    public static readonly long EISCONN = ErrorNumber(Errno.EISCONN);

    /// <summary>Transport endpoint is not connected.</summary>
    [FeriteVariable]
    public static readonly long ENOTCONN = ErrorNumber(Errno.ENOTCONN);

    /// <summary>Cannot send after transport endpoint shutdown.</summary>
    [FeriteVariable]
    public static readonly long ESHUTDOWN = ErrorNumber(Errno.ESHUTDOWN);

    /// <summary>Too many references: cannot splice.</summary>
    [FeriteVariable]
    public static readonly long ETOOMANYREFS = ErrorNumber(Errno.ETOOMANYREFS);

    /// <summary>Connection timed out.</summary>
    [FeriteVariable]
    public static readonly long ETIMEDOUT = ErrorNumber(Errno.ETIMEDOUT);

    /// <summary>Connection refused.</summary>
    [FeriteVariable]
    public static readonly long ECONNREFUSED = ErrorNumber(Errno.ECONNREFUSED);

    /// <summary>Host is down.</summary>
    [FeriteVariable]
    public static readonly long EHOSTDOWN = ErrorNumber(Errno.EHOSTDOWN);

    /// <summary>No route to host.</summary>
    [FeriteVariable]
    public static readonly long EHOSTUNREACH = ErrorNumber(Errno.EHOSTUNREACH);

    /// <summary>Operation already in progress.</summary>
    [FeriteVariable]
    public static readonly long EALREADY = ErrorNumber(Errno.EALREADY);

    /// <summary>Operation now in progress.</summary>
    [FeriteVariable]
    public static readonly long EINPROGRESS = ErrorNumber(Errno.EINPROGRESS);

    /// <summary>Stale file handle.</summary>
    [FeriteVariable]
    public static readonly long ESTALE = ErrorNumber(Errno.ESTALE);

    public static long ErrorNumber(Errno error) => NativeConvert.TryFromErrno(error, out int number) ? number : -1;
}
