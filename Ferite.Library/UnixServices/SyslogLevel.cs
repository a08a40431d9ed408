namespace Ferite.Library.UnixServices;

/// <summary>The severities of the syslog protocol, by number.</summary>
internal enum SyslogLevel
{
    Emergency,
    Alert,
    Critical,
    Error,
    Warning,
    Notice,
    Info,
    Debug,
}
