namespace Ferite.Library.Networking;

/// <summary>An entry of the system's table of well-known ports.</summary>
[FeriteClass("Network.Service")]
internal sealed class Service : NativeObject
{
    /// <summary>The service's main name.</summary>
    [FeriteVariable]
    public string Name { get; set; } = "";

    /// <summary>Its other names.</summary>
    [FeriteVariable]
    public ArrayValue Aliases { get => field.Share(); set; } = ArrayValue.Empty;

    /// <summary>Its port.</summary>
    [FeriteVariable]
    public long Port { get; set; }

    /// <summary>Its protocol, such as "tcp".</summary>
    [FeriteVariable]
    public string Proto { get; set; } = "";

    /// <summary>The attributes, one to a line.</summary>
    [FeriteFunction("toString")]
    public string Describe(Frame frame) => $"Service: {Name}\n Aliases: {TextForm.Of(frame, Aliases)}\n Port: {TextForm.Of(frame, Port)}\n Protocol: {Proto}";

    public override NativeObject CopyPeer() => (NativeObject)MemberwiseClone();
}
