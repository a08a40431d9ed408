namespace Ferite.Library.Networking;

/// <summary>What a server answered.</summary>
[FeriteClass("Network.HTTPResponse")]
internal sealed class HttpResponse : NativeObject
{
    public const string CodeKey = "Response-Code";
    public const string ReasonKey = "Response-Name";
    public const string ContentKey = "Content";

    private const int RangeSize = 100;

    /// <summary>The headers by name, with the status under 'Response-Code', its text under 'Response-Name' and the body under 'Content'.</summary>
    [FeriteVariable]
    public ArrayValue Payload { get => field.Share(); set; } = ArrayValue.Empty;

    /// <summary>A repeated header is joined with commas. None can pose as the status or the body.</summary>
    public static void AddHeader(ArrayValue payload, string name, string value)
    {
        if (name is not (CodeKey or ReasonKey or ContentKey))
            payload.Set(name, payload.TryGet(name, out Value earlier) ? $"{earlier.AsString}, {value}" : value);
    }

    /// <summary>Wraps an array in the form of <c>payload</c>.</summary>
    [FeriteFunction]
    public void Constructor(ArrayValue payload) => Payload = payload.Share();

    /// <summary>The status code, or 0 if there is none.</summary>
    [FeriteFunction]
    public long Status() => Payload.Get(CodeKey) is { IsNumber: true } code ? code.AsLong : 0;

    /// <summary>Whether the status is one of the hundred that start at <paramref name="first"/>.</summary>
    [FeriteFunction]
    public bool StatusRange(long first) => Status() - first is >= 0 and < RangeSize;

    /// <summary>Whether the status is 1xx.</summary>
    [FeriteFunction]
    public bool Information() => StatusRange(HttpStatuses.RangeInformation);

    /// <summary>Whether the status is 2xx.</summary>
    [FeriteFunction]
    public bool Success() => StatusRange(HttpStatuses.RangeSuccess);

    /// <summary>Whether the status is 3xx.</summary>
    [FeriteFunction]
    public bool Redirect() => StatusRange(HttpStatuses.RangeRedirect);

    /// <summary>Whether the status is 4xx.</summary>
    [FeriteFunction]
    public bool ClientError() => StatusRange(HttpStatuses.RangeClientError);

    /// <summary>Whether the status is 5xx.</summary>
    [FeriteFunction]
    public bool ServerError() => StatusRange(HttpStatuses.RangeServerError);

    /// <summary>The body, byte for byte, or "".</summary>
    [FeriteFunction]
    public Value Body() => Payload.TryGet(ContentKey, out Value body) ? body : "";

    public override NativeObject CopyPeer() => (NativeObject)MemberwiseClone();
}
