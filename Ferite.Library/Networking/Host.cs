using System.Net;
using System.Net.Sockets;

namespace Ferite.Library.Networking;

/// <summary>The addresses of a host.</summary>
[FeriteClass("Network.Host")]
internal sealed class Host : NativeObject
{
    /// <summary>The name that was looked up.</summary>
    [FeriteVariable("host")]
    public string Name { get; set; } = "";

    /// <summary>If they were asked for, the name of each address, or the address itself where it has none.</summary>
    [FeriteVariable("reversenames")]
    public ArrayValue ReverseNames { get => field.Share(); set; } = ArrayValue.Empty;

    /// <summary>The addresses, as strings.</summary>
    [FeriteVariable]
    public ArrayValue Addresses { get => field.Share(); set; } = ArrayValue.Empty;

    /// <summary>For each address, <c>Network.AF_IPV4</c> or <c>Network.AF_IPV6</c>.</summary>
    [FeriteVariable]
    public ArrayValue Types { get => field.Share(); set; } = ArrayValue.Empty;

    /// <summary>Looks up a name or address in a family. <c>new</c> gives null, with <c>err</c> set, if it is unknown.</summary>
    [FeriteFunction]
    public Value Constructor(Frame frame, string host, long type, bool reverse)
    {
        if (Sockets.Attempt(frame, () => Sockets.Resolve(host, type, frame.Cancellation)) is not { } addresses)
            return Value.Null;
        Name = host;
        Addresses = ArrayValue.From(addresses.Select(address => address.ToString()));
        Types = ArrayValue.Of([.. addresses.Select(address => (Value)Sockets.VersionOf(address.AddressFamily))]);
        ReverseNames = ArrayValue.From(reverse ? addresses.Select(address => NameOf(frame, address)) : []);
        return Value.Void;
    }

    /// <summary>The attributes, one to a line.</summary>
    [FeriteFunction("toString")]
    public string Describe(Frame frame) =>
        $"Host: {Name}\n Reverse Names: {TextForm.Of(frame, ReverseNames)}\n Addresses: {TextForm.Of(frame, Addresses)}\n Types: {TextForm.Of(frame, Types)}";

    public override NativeObject CopyPeer() => (NativeObject)MemberwiseClone();

    private static string NameOf(Frame frame, IPAddress address)
    {
        try
        {
            return Dns.GetHostEntryAsync(address).WaitAsync(frame.Cancellation).GetAwaiter().GetResult().HostName;
        }
        catch (Exception failure) when (failure is SocketException or ArgumentException or OperationCanceledException)
        {
            frame.Poll();
            return address.ToString();
        }
    }
}
