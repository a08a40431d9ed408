using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Rmi;

/// <summary>The parent of layers that change messages on their way, as to encrypt them. It passes them on unchanged.</summary>
[FeriteClass("RMITranslationLayer")]
internal class TranslationLayer : NativeObject
{
    /// <summary>The layer below.</summary>
    [FeriteVariable]
    public Instance? Transport { get; set; }

    /// <summary>Puts the layer over a transport.</summary>
    [FeriteFunction]
    public void Constructor(Instance transport) => Transport = transport;

    /// <summary>Gives a message to the transport.</summary>
    [FeriteFunction]
    public void Send(Frame frame, string message) => Dispatch.Call(frame, Value.Of(Transport), "send", message);

    /// <summary>Takes a message from the transport; "" once the connection has ended.</summary>
    [FeriteFunction]
    public Value Receive(Frame frame) => Dispatch.Call(frame, Value.Of(Transport), "receive");

    /// <summary>Ends the connection.</summary>
    [FeriteFunction]
    public void Cleanup(Frame frame) => Dispatch.Call(frame, Value.Of(Transport), "cleanup");
}

/// <summary>The translation "std", which changes nothing.</summary>
[FeriteClass("RMIStandardTranslation")]
internal sealed class StandardTranslation : TranslationLayer;
