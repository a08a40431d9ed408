namespace Ferite.Library.UnixServices;

/// <summary>Writes to the system log.</summary>
/// <example>
/// object log = Unix.openlog("backup", Unix.LOG_PID, Unix.LOG_DAEMON);
/// log.warning("the disk is nearly full");
/// </example>
internal static class SyslogModule
{
    public static ModuleDefinition Definition => new(
        "syslog",
        ["stream"],
        new Export("Unix", typeof(SyslogModule)),
        new Export("Unix", typeof(SyslogConstants)),
        new Export("Unix.SyslogStream", typeof(SyslogStream)));

    /// <summary>
    /// A stream whose messages are marked with <paramref name="ident"/>. The options are <c>LOG_PID</c>,
    /// <c>LOG_CONS</c>, <c>LOG_NDELAY</c> and <c>LOG_PERROR</c>, joined with <c>|</c>. <paramref name="socket"/> is the
    /// path of the logger's datagram socket, if it is not the system's. Each stream has its own settings.
    /// </summary>
    [FeriteFunction]
    public static SyslogStream Openlog(Frame frame, string ident, long option, long facility, string socket = "")
    {
        string path = socket.Length > 0 ? socket : OperatingSystem.IsMacOS() ? "/var/run/syslog" : "/dev/log";
        var channel = new SyslogChannel(frame.Program.Engine, UnixSocketModule.FullPath(frame, path), ident, option, facility);
        var stream = new SyslogStream();
        stream.Open(frame, channel);
        if ((option & SyslogConstants.LogNdelay) != 0)
            channel.TrySend([], frame.Cancellation);
        return stream;
    }
}
