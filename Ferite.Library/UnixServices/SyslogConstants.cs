namespace Ferite.Library.UnixServices;

/// <summary>The options and facilities of <c>Unix.openlog</c>.</summary>
internal static class SyslogConstants
{
    /// <summary>An option: put the process id in each message.</summary>
    [FeriteVariable("LOG_PID")]
    public const long LogPid = 1;

    /// <summary>An option: write to the system console when the log cannot be reached.</summary>
    [FeriteVariable("LOG_CONS")]
    public const long LogCons = 2;

    /// <summary>An option: connect at once, not at the first message.</summary>
    [FeriteVariable("LOG_NDELAY")]
    public const long LogNdelay = 8;

    /// <summary>An option: copy each message to standard error.</summary>
    [FeriteVariable("LOG_PERROR")]
    public const long LogPerror = 32;

    /// <summary>The facility for the kernel.</summary>
    [FeriteVariable("LOG_KERN")]
    public const long LogKern = 0 << 3;

    /// <summary>The facility for ordinary programs.</summary>
    [FeriteVariable("LOG_USER")]
    public const long LogUser = 1 << 3;

    /// <summary>The facility for mail.</summary>
    [FeriteVariable("LOG_MAIL")]
    public const long LogMail = 2 << 3;

    /// <summary>The facility for background services.</summary>
    [FeriteVariable("LOG_DAEMON")]
    public const long LogDaemon = 3 << 3;

    /// <summary>The facility for the logger itself.</summary>
    [FeriteVariable("LOG_SYSLOG")]
    public const long LogSyslog = 5 << 3;

    /// <summary>The facility for printing.</summary>
    [FeriteVariable("LOG_LPR")]
    public const long LogLpr = 6 << 3;

    /// <summary>The facility for network news.</summary>
    [FeriteVariable("LOG_NEWS")]
    public const long LogNews = 7 << 3;

    /// <summary>The facility for UUCP.</summary>
    [FeriteVariable("LOG_UUCP")]
    public const long LogUucp = 8 << 3;

    /// <summary>The facility for scheduled jobs.</summary>
    [FeriteVariable("LOG_CRON")]
    public const long LogCron = 9 << 3;

    /// <summary>The facility for security matters.</summary>
    [FeriteVariable("LOG_AUTHPRIV")]
    public const long LogAuthpriv = 10 << 3;

    /// <summary>The facility for FTP servers.</summary>
    [FeriteVariable("LOG_FTP")]
    public const long LogFtp = 11 << 3;

    /// <summary>The facility for local use 0.</summary>
    [FeriteVariable("LOG_LOCAL0")]
    public const long LogLocal0 = 16 << 3;

    /// <summary>The facility for local use 1.</summary>
    [FeriteVariable("LOG_LOCAL1")]
    public const long LogLocal1 = 17 << 3;

    /// <summary>The facility for local use 2.</summary>
    [FeriteVariable("LOG_LOCAL2")]
    public const long LogLocal2 = 18 << 3;

    /// <summary>The facility for local use 3.</summary>
    [FeriteVariable("LOG_LOCAL3")]
    public const long LogLocal3 = 19 << 3;

    /// <summary>The facility for local use 4.</summary>
    [FeriteVariable("LOG_LOCAL4")]
    public const long LogLocal4 = 20 << 3;

    /// <summary>The facility for local use 5.</summary>
    [FeriteVariable("LOG_LOCAL5")]
    public const long LogLocal5 = 21 << 3;

    /// <summary>The facility for local use 6.</summary>
    [FeriteVariable("LOG_LOCAL6")]
    public const long LogLocal6 = 22 << 3;

    /// <summary>The facility for local use 7.</summary>
    [FeriteVariable("LOG_LOCAL7")]
    public const long LogLocal7 = 23 << 3;
}
