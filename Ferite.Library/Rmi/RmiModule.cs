using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Rmi;

/// <summary>
/// Calls on objects in another process. Callers reach the public methods and attributes of the objects that were
/// registered, and of those that these hand out, and nothing else. There is no authentication or encryption, so a
/// server listens only on loopback unless its address says otherwise. Each client is served on a thread of its own.
/// Values travel as copies and objects as proxies. Every server also offers "RMIServerControl", whose
/// <c>shutdown()</c> stops it; register another object under that name to withdraw it.
/// </summary>
/// <example>
/// RMI.createService("counter", new Counter());
/// RMI.addServiceListener("::tcpip", "bind::2048");
/// RMI.listen();
///
/// // In the other process:
/// object counter = RMI.connectToService("::tcpip", "connect:localhost:2048", "counter");
/// Console.println(counter.next());
/// </example>
internal static class RmiModule
{
    public static ModuleDefinition Definition => new(
        "rmi",
        ["array", "reflection", "sys", "thread", "console", "regexp", "network", "posix"],
        new Export("RMI", typeof(RmiModule)),
        new Export("RMI", typeof(LayerFunctions)),
        new Export("RMI.Error", typeof(RmiErrors)),
        new Export("RMIRemoteObject", typeof(RemoteObject)),
        new Export("RMIServiceController", typeof(ServiceController)),
        new Export("RMIProtocolLayer", typeof(ProtocolLayer)),
        new Export("RMIStandardProtocol", typeof(StandardProtocol)),
        new Export("RMITranslationLayer", typeof(TranslationLayer)),
        new Export("RMIStandardTranslation", typeof(StandardTranslation)),
        new Export("RMITransportLayer", typeof(TransportLayer)),
        new Export("RMITCPIPTransport", typeof(TcpTransport)),
        new Export("RMIDebugTransport", typeof(DebugTransport)));

    /// <summary>When not 0, connections and messages are printed.</summary>
    [FeriteVariable("debugOn")]
    public static long GetDebugOn(Frame frame) => Server.Of(frame).Debugs ? 1 : 0;

    [FeriteVariable("debugOn")]
    public static void SetDebugOn(Frame frame, bool debugs) => Server.Of(frame).Debugs = debugs;

    /// <summary>1 until <c>shutdown</c>. Set it again before listening a second time.</summary>
    [FeriteVariable("serverRunning")]
    public static long GetServerRunning(Frame frame) => Server.Of(frame).IsRunning ? 1 : 0;

    [FeriteVariable("serverRunning")]
    public static void SetServerRunning(Frame frame, bool isRunning) => Server.Of(frame).IsRunning = isRunning;

    /// <summary>Offers an object under a name to the clients of every listener. Raises if the name is empty or holds "]".</summary>
    [FeriteFunction]
    public static void CreateService(Frame frame, string name, ScriptObject service) => Server.Of(frame).Services[Message.CheckedService(name)] = service;

    /// <summary>The object that is offered under a name, or null.</summary>
    [FeriteFunction]
    public static ScriptObject? GetService(Frame frame, string name) => Server.Of(frame).FindService(frame, name);

    /// <summary>
    /// A proxy for a remote service, or null, with <c>err</c> set, if there is no connection. <paramref name="protocols"/>
    /// is "protocol:translation:transport", by default "std:std:tcpip"; for TCP the address is "connect:host:port".
    /// Proxies for one address share a connection. A wrong name raises at the first use.
    /// </summary>
    [FeriteFunction]
    public static RemoteObject? ConnectToService(Frame frame, string protocols, string url, string service)
    {
        Server server = Server.Of(frame);
        if (!server.Connections.TryGetValue((protocols, url), out Instance? protocol) || protocol.Native is StandardProtocol { IsClosed: true })
        {
            if (LayerStack.Parse(frame, protocols) is not { } layers || layers.NewTransport(frame, url) is not { } transport || layers.NewProtocol(frame, transport) is not { } fresh)
                return null;
            server.Connections[(protocols, url)] = protocol = fresh;
        }

        return RemoteObject.For(protocol, service);
    }

    /// <summary>
    /// Opens an address on which <c>listen</c> will serve, and gives its transport; null, with <c>err</c> set, on
    /// failure. For TCP the address is "bind:host:port", by default 127.0.0.1 and 2048. With port 0 the transport's
    /// <c>port</c> tells which was taken.
    /// </summary>
    [FeriteFunction]
    public static Instance? AddServiceListener(Frame frame, string protocols, string url)
    {
        if (LayerStack.Parse(frame, protocols) is not { } layers || layers.NewTransport(frame, url) is not { } transport)
            return null;
        Server.Of(frame).Add(new Listener(layers, transport, Dispatch.Call(frame, Value.Of(transport), "isBlocking").IsTrue));
        return transport;
    }

    /// <summary>
    /// Starts serving, and returns after <c>shutdown</c>; raises if there is no listener. With false it returns at once,
    /// and serving goes on in the background for as long as the program runs.
    /// </summary>
    [FeriteFunction]
    public static void Listen(Frame frame, bool block = true)
    {
        Server server = Server.Of(frame);
        server.Start(frame);
        if (block)
            server.Wait(frame);
    }

    /// <summary>Asks each transport that does not block for a new client. Call it regularly after <c>listen(false)</c> if you use one.</summary>
    [FeriteFunction]
    public static void Iterate(Frame frame) => Server.Of(frame).Iterate(frame);

    /// <summary>Stops serving and closes the listeners. Calls in progress are answered first.</summary>
    [FeriteFunction]
    public static void Shutdown(Frame frame) => Server.Of(frame).IsRunning = false;

    /// <summary>Prints a line if <c>debugOn</c> is set.</summary>
    [FeriteFunction]
    public static void Debug(Frame frame, string text)
    {
        if (Server.Of(frame).Debugs)
            frame.Program.Engine.Output.Write(text, endLine: true);
    }
}
