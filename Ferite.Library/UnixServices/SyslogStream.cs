using Ferite.Library.Streams;

namespace Ferite.Library.UnixServices;

/// <summary>
/// The log that <c>Unix.openlog</c> gives. <c>writeln</c> logs at the level last used, which starts as notice, and
/// reading raises. Messages are dropped if no logger is running.
/// </summary>
[FeriteClass("Unix.SyslogStream")]
internal sealed class SyslogStream : StreamObject
{
    public override string Description => "the system log";

    /// <summary>Logs that the system is unusable.</summary>
    [FeriteFunction]
    public void Emerg(Frame frame, string message) => Log(frame, SyslogLevel.Emergency, message);

    /// <summary>Logs something that needs action at once.</summary>
    [FeriteFunction]
    public void Alert(Frame frame, string message) => Log(frame, SyslogLevel.Alert, message);

    /// <summary>Logs a critical condition.</summary>
    [FeriteFunction]
    public void Critical(Frame frame, string message) => Log(frame, SyslogLevel.Critical, message);

    /// <summary>Logs an error.</summary>
    [FeriteFunction]
    public void Error(Frame frame, string message) => Log(frame, SyslogLevel.Error, message);

    /// <summary>Logs a warning.</summary>
    [FeriteFunction]
    public void Warning(Frame frame, string message) => Log(frame, SyslogLevel.Warning, message);

    /// <summary>Logs a normal but notable event.</summary>
    [FeriteFunction]
    public void Notice(Frame frame, string message) => Log(frame, SyslogLevel.Notice, message);

    /// <summary>Logs information.</summary>
    [FeriteFunction]
    public void Info(Frame frame, string message) => Log(frame, SyslogLevel.Info, message);

    /// <summary>Logs a detail for debugging.</summary>
    [FeriteFunction]
    public void Debug(Frame frame, string message) => Log(frame, SyslogLevel.Debug, message);

    private void Log(Frame frame, SyslogLevel level, string message)
    {
        using (new GateLock(frame, Pump.Output))
        {
            Pump.Flush(frame);
            (Channel as SyslogChannel)?.Level = level;
            Pump.Call(frame, "__write__", message);
        }
    }
}
