using Mono.Unix.Native;
using static Ferite.Library.Posix.ErrorConstants;

namespace Ferite.Library.Posix;

/// <summary>The error numbers of particular devices and systems.</summary>
internal static class RareErrorConstants
{
    /// <summary>Channel number out of range.</summary>
    [FeriteVariable]
    public static readonly long ECHRNG = ErrorNumber(Errno.ECHRNG);

    /// <summary>Level 2 not synchronized.</summary>
    [FeriteVariable]
    public static readonly long EL2NSYNC = ErrorNumber(Errno.EL2NSYNC);

    /// <summary>Level 3 halted.</summary>
    [FeriteVariable]
    public static readonly long EL3HLT = ErrorNumber(Errno.EL3HLT);

    /// <summary>Level 3 reset.</summary>
    [FeriteVariable]
    public static readonly long EL3RST = ErrorNumber(Errno.EL3RST);

    /// <summary>Link number out of range.</summary>
    [FeriteVariable]
    public static readonly long ELNRNG = ErrorNumber(Errno.ELNRNG);

    /// <summary>Protocol driver not attached.</summary>
    [FeriteVariable]
    public static readonly long EUNATCH = ErrorNumber(Errno.EUNATCH);

    /// <summary>No CSI structure available.</summary>
    [FeriteVariable]
    public static readonly long ENOCSI = ErrorNumber(Errno.ENOCSI);

    /// <summary>Level 2 halted.</summary>
    [FeriteVariable]
    public static readonly long EL2HLT = ErrorNumber(Errno.EL2HLT);

    /// <summary>Invalid exchange.</summary>
    [FeriteVariable]
    public static readonly long EBADE = ErrorNumber(Errno.EBADE);

    /// <summary>Invalid request descriptor.</summary>
    [FeriteVariable]
    public static readonly long EBADR = ErrorNumber(Errno.EBADR);

    /// <summary>Exchange full.</summary>
    [FeriteVariable]
    public static readonly long EXFULL = ErrorNumber(Errno.EXFULL);

    /// <summary>No anode.</summary>
    [FeriteVariable]
    public static readonly long ENOANO = ErrorNumber(Errno.ENOANO);

    /// <summary>Invalid request code.</summary>
    [FeriteVariable]
    public static readonly long EBADRQC = ErrorNumber(Errno.EBADRQC);

    /// <summary>Invalid slot.</summary>
    [FeriteVariable]
    public static readonly long EBADSLT = ErrorNumber(Errno.EBADSLT);

    /// <summary>Bad font file format.</summary>
    [FeriteVariable]
    public static readonly long EBFONT = ErrorNumber(Errno.EBFONT);

    /// <summary>Device not a stream.</summary>
    [FeriteVariable]
    public static readonly long ENOSTR = ErrorNumber(Errno.ENOSTR);

    /// <summary>No data available.</summary>
    [FeriteVariable]
    public static readonly long ENODATA = ErrorNumber(Errno.ENODATA);

    /// <summary>Timer expired.</summary>
    [FeriteVariable]
    public static readonly long ETIME = ErrorNumber(Errno.ETIME);

    /// <summary>Out of streams resources.</summary>
    [FeriteVariable]
    public static readonly long ENOSR = ErrorNumber(Errno.ENOSR);

    /// <summary>Machine is not on the network.</summary>
    [FeriteVariable]
    public static readonly long ENONET = ErrorNumber(Errno.ENONET);

    /// <summary>Package not installed.</summary>
    [FeriteVariable]
    public static readonly long ENOPKG = ErrorNumber(Errno.ENOPKG);

    /// <summary>Object is remote.</summary>
    [FeriteVariable]
    public static readonly long EREMOTE = ErrorNumber(Errno.EREMOTE);

    /// <summary>Link has been severed.</summary>
    [FeriteVariable]
    public static readonly long ENOLINK = ErrorNumber(Errno.ENOLINK);

    /// <summary>Advertise error.</summary>
    [FeriteVariable]
    public static readonly long EADV = ErrorNumber(Errno.EADV);

    /// <summary>Srmount error.</summary>
    [FeriteVariable]
    public static readonly long ESRMNT = ErrorNumber(Errno.ESRMNT);

    /// <summary>Communication error on send.</summary>
    [FeriteVariable]
    public static readonly long ECOMM = ErrorNumber(Errno.ECOMM);

    /// <summary>Protocol error.</summary>
    [FeriteVariable]
    public static readonly long EPROTO = ErrorNumber(Errno.EPROTO);

    /// <summary>Multihop attempted.</summary>
    [FeriteVariable]
    public static readonly long EMULTIHOP = ErrorNumber(Errno.EMULTIHOP);

    /// <summary>RFS specific error.</summary>
    [FeriteVariable]
    public static readonly long EDOTDOT = ErrorNumber(Errno.EDOTDOT);

    /// <summary>Bad message.</summary>
    [FeriteVariable]
    public static readonly long EBADMSG = ErrorNumber(Errno.EBADMSG);

    /// <summary>Value too large for defined data type.</summary>
    [FeriteVariable]
    public static readonly long EOVERFLOW = ErrorNumber(Errno.EOVERFLOW);

    /// <summary>Name not unique on network.</summary>
    [FeriteVariable]
    public static readonly long ENOTUNIQ = ErrorNumber(Errno.ENOTUNIQ);

    /// <summary>File descriptor in bad state.</summary>
    [FeriteVariable]
    public static readonly long EBADFD = ErrorNumber(Errno.EBADFD);

    /// <summary>Remote address changed.</summary>
    [FeriteVariable]
    public static readonly long EREMCHG = ErrorNumber(Errno.EREMCHG);

    /// <summary>Can not access a needed shared library.</summary>
    [FeriteVariable]
    public static readonly long ELIBACC = ErrorNumber(Errno.ELIBACC);

    /// <summary>Accessing a corrupted shared library.</summary>
    [FeriteVariable]
    public static readonly long ELIBBAD = ErrorNumber(Errno.ELIBBAD);

    /// <summary>.lib section in a.out corrupted.</summary>
    [FeriteVariable]
    public static readonly long ELIBSCN = ErrorNumber(Errno.ELIBSCN);

    /// <summary>Attempting to link in too many shared libraries.</summary>
    [FeriteVariable]
    public static readonly long ELIBMAX = ErrorNumber(Errno.ELIBMAX);

    /// <summary>Cannot exec a shared library directly.</summary>
    [FeriteVariable]
    public static readonly long ELIBEXEC = ErrorNumber(Errno.ELIBEXEC);

    /// <summary>Invalid or incomplete multibyte or wide character.</summary>
    [FeriteVariable]
    public static readonly long EILSEQ = ErrorNumber(Errno.EILSEQ);

    /// <summary>Interrupted system call should be restarted.</summary>
    [FeriteVariable]
    public static readonly long ERESTART = ErrorNumber(Errno.ERESTART);

    /// <summary>Streams pipe error.</summary>
    [FeriteVariable]
    public static readonly long ESTRPIPE = ErrorNumber(Errno.ESTRPIPE);

    /// <summary>Too many users.</summary>
    [FeriteVariable]
    public static readonly long EUSERS = ErrorNumber(Errno.EUSERS);

    /// <summary>Structure needs cleaning.</summary>
    [FeriteVariable]
    public static readonly long EUCLEAN = ErrorNumber(Errno.EUCLEAN);

    /// <summary>Not a XENIX named type file.</summary>
    [FeriteVariable]
    public static readonly long ENOTNAM = ErrorNumber(Errno.ENOTNAM);

    /// <summary>No XENIX semaphores available.</summary>
    [FeriteVariable]
    public static readonly long ENAVAIL = ErrorNumber(Errno.ENAVAIL);

    /// <summary>Is a named type file.</summary>
    [FeriteVariable]
    public static readonly long EISNAM = ErrorNumber(Errno.EISNAM);

    /// <summary>Remote I/O error.</summary>
    [FeriteVariable]
    public static readonly long EREMOTEIO = ErrorNumber(Errno.EREMOTEIO);

    /// <summary>Disk quota exceeded.</summary>
    [FeriteVariable]
    public static readonly long EDQUOT = ErrorNumber(Errno.EDQUOT);

    /// <summary>No medium found.</summary>
    [FeriteVariable]
    public static readonly long ENOMEDIUM = ErrorNumber(Errno.ENOMEDIUM);

    /// <summary>Wrong medium type.</summary>
    [FeriteVariable]
    public static readonly long EMEDIUMTYPE = ErrorNumber(Errno.EMEDIUMTYPE);
}
