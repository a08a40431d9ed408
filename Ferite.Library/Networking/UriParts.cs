using System.Globalization;

namespace Ferite.Library.Networking;

/// <summary>A web address of the form <c>scheme://host:port/path@target</c>, taken apart. Only the host is needed.</summary>
[FeriteClass("Network.URI")]
internal sealed class UriParts : NativeObject
{
    private const int HttpPort = 80;
    private const int HttpsPort = 443;

    /// <summary>The scheme in small letters; "http" if there is none.</summary>
    [FeriteVariable]
    public string Scheme { get; set; } = "http";

    /// <summary>The name or address, without the brackets of an IPv6 address.</summary>
    [FeriteVariable]
    public string Host { get; set; } = "";

    /// <summary>The port; if there is none, 443 for https and otherwise 80.</summary>
    [FeriteVariable]
    public long Port { get; set; }

    /// <summary>The path with any query; "/" if there is none.</summary>
    [FeriteVariable]
    public string Path { get; set; } = "";

    /// <summary>What follows an "@" in the path, with a dot added, as XML-RPC uses it; otherwise "".</summary>
    [FeriteVariable]
    public string Target { get; set; } = "";

    /// <summary>The same as <c>new Network.URI(url)</c>.</summary>
    [FeriteFunction]
    public static UriParts Parse(string url)
    {
        var parts = new UriParts();
        parts.Constructor(url);
        return parts;
    }

    /// <summary>The length of the "scheme://" that an address starts with, or 0.</summary>
    public static int SchemeLength(string url) =>
        url.IndexOf("://", StringComparison.Ordinal) is > 0 and int end && Uri.CheckSchemeName(url[..end]) ? end + "://".Length : 0;

    /// <summary>Takes an address apart. It never fails: what it cannot place goes into the path.</summary>
    [FeriteFunction]
    public void Constructor(string url)
    {
        int start = SchemeLength(url);
        Scheme = start == 0 ? "http" : url[..(start - "://".Length)].ToLowerInvariant();
        ReadOnlySpan<char> rest = url.AsSpan(start);
        int hostLength = rest.StartsWith('[') && rest.Contains(']') ? rest.IndexOf(']') + 1 : rest.IndexOfAny(":/?") is >= 0 and int end ? end : rest.Length;
        Host = rest[..hostLength].Trim("[]").ToString();
        rest = rest[hostLength..];
        Port = Scheme == "https" ? HttpsPort : HttpPort;
        if (rest.StartsWith(':'))
        {
            int digits = rest[1..].IndexOfAnyExceptInRange('0', '9') is >= 0 and int count ? count : rest.Length - 1;
            if (long.TryParse(rest.Slice(1, digits), CultureInfo.InvariantCulture, out long port))
            {
                Port = port;
                rest = rest[(1 + digits)..];
            }
        }

        string[] parts = rest.ToString().Split('@', 2);
        Path = parts[0] is "" or ['?', ..] ? "/" + parts[0] : parts[0];
        Target = parts is [_, { Length: > 0 } target] ? target + "." : "";
    }

    public override NativeObject CopyPeer() => (NativeObject)MemberwiseClone();
}
