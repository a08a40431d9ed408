using System.Net;

namespace Ferite.Library.Networking;

/// <summary>TCP and UDP streams, look-ups of hosts and services, and an HTTP client.</summary>
/// <example>
/// object server = Network.TCP.bind("127.0.0.1", 7000);
/// object client = server.accept();
/// client.writeln("you said: " + client.readln());
/// </example>
internal static class NetworkModule
{
    /// <summary>Bind to this to listen on every IPv4 address.</summary>
    [FeriteVariable("ANY4")]
    public const string Any4 = "0.0.0.0";

    /// <summary>The same as <c>ANY4</c>.</summary>
    [FeriteVariable("ANY")]
    public const string Any = Any4;

    /// <summary>Bind to this to listen on every IPv6 address.</summary>
    [FeriteVariable("ANY6")]
    public const string Any6 = "::";

    /// <summary>The address family IPv4.</summary>
    [FeriteVariable("AF_IPV4")]
    public const long Version4 = 0;

    /// <summary>The address family IPv6.</summary>
    [FeriteVariable("AF_IPV6")]
    public const long Version6 = 1;

    /// <summary>Either address family, with IPv4 first if a name has both.</summary>
    [FeriteVariable("AF_AUTO")]
    public const long AnyVersion = 2;

    public static ModuleDefinition Definition => new(
        "network",
        ["stream", "regexp", "string", "array"],
        new Export("Network", typeof(NetworkModule)),
        new Export("Network.TCP", typeof(Tcp)),
        new Export("Network.TCP.Stream", typeof(TcpStream)),
        new Export("Network.UDP", typeof(Udp)),
        new Export("Network.UDP.Stream", typeof(UdpStream)),
        new Export("Network.Host", typeof(Host)),
        new Export("Network.Service", typeof(Service)),
        new Export("Network.URI", typeof(UriParts)),
        new Export("Network.HTTPStatus", typeof(HttpStatuses)),
        new Export("Network.HTTP", typeof(HttpRequest)),
        new Export("Network.HTTPResponse", typeof(HttpResponse)));

    /// <summary>The name of this machine.</summary>
    [FeriteFunction]
    public static string GetHostname() => Dns.GetHostName();

    /// <summary>Looks up a name or address in either family; see <c>Network.Host</c>. Null, with <c>err</c> set, if it is unknown.</summary>
    [FeriteFunction]
    public static Host? GetHostByName(Frame frame, string name, bool reverse)
    {
        var host = new Host();
        return host.Constructor(frame, name, AnyVersion, reverse).IsNull ? null : host;
    }

    /// <summary>The system's record of the service on a port, or null. The protocol is "tcp", "udp", or "" for any.</summary>
    [FeriteFunction]
    public static Service? GetServiceByPort(long port, string proto) => ServiceTable.Find(proto, service => service.Port == port);

    /// <summary>The system's record of the service with a name or alias, or null. The protocol is "tcp", "udp", or "" for any.</summary>
    [FeriteFunction]
    public static Service? GetServiceByName(string name, string proto) =>
        ServiceTable.Find(proto, service => service.Name == name || service.Aliases.ToValues().Any(alias => alias.AsString == name));
}
