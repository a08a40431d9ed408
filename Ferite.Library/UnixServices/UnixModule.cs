namespace Ferite.Library.UnixServices;

/// <summary>Brings in the syslog module (<c>Unix.openlog</c>) and the unixsocket module (<c>Network.Unix</c>).</summary>
internal static class UnixModule
{
    public static ModuleDefinition Definition => new("unix", ["syslog", "unixsocket"]);
}
