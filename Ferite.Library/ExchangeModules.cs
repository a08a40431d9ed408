namespace Ferite.Library;

/// <summary>The modules that exchange data with other programs.</summary>
internal static class ExchangeModules
{
    public static string[] Names => ["ipc", "json", "network", "rmi", "serialize", "serialize-xml", "syslog", "unix", "unixsocket", "xml"];

    public static ModuleDefinition? Find(string name) => name switch
    {
        "ipc" => Ipc.IpcModule.Definition,
        "json" => Json.JsonModule.Definition,
        "network" => Networking.NetworkModule.Definition,
        "rmi" => Rmi.RmiModule.Definition,
        "serialize" => Serialization.SerializeModule.Definition,
        "serialize-xml" => Serialization.SerializeXmlModule.Definition,
        "syslog" => UnixServices.SyslogModule.Definition,
        "unix" => UnixServices.UnixModule.Definition,
        "unixsocket" => UnixServices.UnixSocketModule.Definition,
        "xml" => Xml.XmlModule.Definition,
        _ => null,
    };
}
