using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Rmi;

/// <summary>
/// Stands for an object in another process: calling a method, and reading or assigning an attribute, happen there.
/// A refusal or a remote error raises here, with a number from <c>RMI.Error</c>.
/// </summary>
[FeriteClass("RMIRemoteObject")]
internal sealed class RemoteObject : NativeObject
{
    private readonly string _id = Guid.NewGuid().ToString("N");

    public Instance? Protocol { get; private set; }

    public string Service { get; private set; } = "";

    /// <summary>Whether the other side sent this as a value, rather than offering it by name.</summary>
    public bool IsHandedOver { get; private init; }

    public static RemoteObject For(Instance protocol, string service, bool isHandedOver = false) =>
        new() { Protocol = protocol, Service = Message.CheckedService(service), IsHandedOver = isHandedOver };

    /// <summary>Makes a proxy for a service that is reached through a protocol layer.</summary>
    [FeriteFunction]
    public void Constructor(Instance protocol, string service) => (Protocol, Service) = (protocol, Message.CheckedService(service));

    /// <summary>Reads a remote attribute.</summary>
    [FeriteFunction("attribute_missing")]
    public Value GetAttribute(Frame frame, string name) => Ask(frame, "obtainAttribute", name);

    /// <summary>Assigns to a remote attribute.</summary>
    [FeriteFunction("attribute_set")]
    public Value SetAttribute(Frame frame, string name, Value value) => Ask(frame, "setAttribute", name, value);

    /// <summary>Calls a remote method, whose name is the last argument.</summary>
    [FeriteFunction("method_missing")]
    public Value CallMethod(Frame frame, params Value[] arguments) => arguments is [.. var passed, { IsString: true } name]
        ? Ask(frame, "executeMethodCall", name, ArrayValue.Of(passed))
        : throw Errors.Fail("method_missing needs the name of a method as its last argument");

    /// <summary>Names the service. Nothing is sent.</summary>
    [FeriteFunction("toString")]
    public string Describe() => $"RMI Remote Object: {Service} :: {_id}";

    public override NativeObject CopyPeer() => (NativeObject)MemberwiseClone();

    private Value Ask(Frame frame, string request, params ReadOnlySpan<Value> details) =>
        Dispatch.Call(frame, Value.Of(Protocol ?? throw Errors.Fail("this RMIRemoteObject has no connection; use RMI.connectToService")), request, [_id, Service, .. details]);
}
