using System.Globalization;
using System.Text;
using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Networking;

/// <summary>A GET or POST request over http or https. Redirects are not followed, and no proxy is used.</summary>
[FeriteClass("Network.HTTP")]
internal sealed class HttpRequest : HttpStatuses
{
    /// <summary>The <c>type</c> of a GET request.</summary>
    [FeriteVariable("TYPE_GET")]
    public const long TypeGet = 1;

    /// <summary>The <c>type</c> of a POST request.</summary>
    [FeriteVariable("TYPE_POST")]
    public const long TypePost = 2;

    /// <summary>The address. Without a scheme it is http.</summary>
    [FeriteVariable]
    public string Url { get; set; } = "";

    /// <summary><c>TYPE_GET</c> or <c>TYPE_POST</c>.</summary>
    [FeriteVariable]
    public long Type { get; set; }

    /// <summary>What is sent as User-Agent.</summary>
    [FeriteVariable]
    public string UserAgent { get; set; } = "ferite/Network.HTTP";

    /// <summary>The user for basic authentication, or "" for none.</summary>
    [FeriteVariable]
    public string User { get; set; } = "";

    /// <summary>The user's password.</summary>
    [FeriteVariable]
    public string Password { get; set; } = "";

    /// <summary>The seconds that <c>run</c> may take. 0, the default, sets no limit.</summary>
    [FeriteVariable]
    public double Timeout { get; set; }

    /// <summary>The form fields that <c>payload(array)</c> set.</summary>
    [FeriteVariable("payload_pairs")]
    public ArrayValue Fields { get => field.Share(); set; } = ArrayValue.Empty;

    /// <summary>The text that <c>payload(string)</c> set.</summary>
    [FeriteVariable("payload_raw")]
    public string RawPayload { get; set; } = "";

    /// <summary>The added headers, each an array with the keys 'name' and 'value'.</summary>
    [FeriteVariable("optional_headers")]
    public ArrayValue Headers { get => field.Share(); set; } = ArrayValue.Empty;

    /// <summary>A GET request, not yet sent.</summary>
    [FeriteFunction]
    public static HttpRequest Get(string url) => new() { Url = url, Type = TypeGet };

    /// <summary>A POST request, not yet sent.</summary>
    [FeriteFunction]
    public static HttpRequest Post(string url) => new() { Url = url, Type = TypePost };

    /// <summary>Reads one chunk of a chunked body from a stream; "" for the last. Raises if there is no chunk there.</summary>
    [FeriteFunction]
    public static string ReadChunk(Frame frame, [Self] Instance self, Instance stream) => new HttpStreamReader(frame, stream).ReadChunk();

    /// <summary>Reads a whole response from a stream, as an array for <c>Network.HTTPResponse</c>. Raises if it is not HTTP.</summary>
    [FeriteFunction]
    public static ArrayValue Response(Frame frame, [Self] Instance self, Instance stream) => new HttpStreamReader(frame, stream).ReadResponse();

    /// <summary>Sets the credentials for basic authentication.</summary>
    [FeriteFunction]
    public void Authenticate(string user, string password) => (User, Password) = (user, password);

    /// <summary>Sets form fields, which go in the query of a GET and the body of a POST.</summary>
    [FeriteFunction]
    public void Payload(ArrayValue fields) => Fields = fields.Share();

    /// <summary>Sets the query of a GET or the body of a POST. It takes the place of any form fields.</summary>
    [FeriteFunction]
    public void Payload(string raw) => RawPayload = raw;

    /// <summary>The raw payload, or else the form fields, URL-encoded.</summary>
    [FeriteFunction]
    public string Payload(Frame frame)
    {
        ArrayValue fields = Fields;
        return RawPayload.Length > 0 ? RawPayload : string.Join('&', Enumerable.Range(0, fields.Count).Select(i =>
            $"{Escape(fields.KeyAt(i) ?? i.ToString(CultureInfo.InvariantCulture))}={Escape(TextForm.Of(frame, fields[i]))}"));
    }

    /// <summary>Removes the added headers.</summary>
    [FeriteFunction]
    public void HeadersReset() => Headers = ArrayValue.Empty;

    /// <summary>Adds a header, in place of a default one of that name. Raises if the name is not valid or the value holds a line break.</summary>
    [FeriteFunction]
    public void HeadersAdd(string name, string value)
    {
        HttpMessage.CheckHeader(name, value);
        var header = new ArrayValue();
        header.Add("name", name);
        header.Add("value", value);
        Headers = ArrayValue.Of([.. Headers.ToValues(), header]);
    }

    /// <summary>The request as HTTP text, for writing to a stream of your own. Raises if the address or a header is not valid.</summary>
    [FeriteFunction]
    public string Request(Frame frame) => Compose(frame).ToText();

    /// <summary>Sends the request and gives a <c>Network.HTTPResponse</c>, whatever its status. Raises if no whole response arrives.</summary>
    [FeriteFunction]
    public HttpResponse Run(Frame frame) => new() { Payload = Compose(frame).Send(frame, Timeout) };

    public override NativeObject CopyPeer() => (NativeObject)MemberwiseClone();

    private static string Escape(string text)
    {
        var escaped = new StringBuilder();
        foreach (byte unit in ByteText.Encode(text))
            escaped.Append(char.IsAsciiLetterOrDigit((char)unit) || "-_.~".Contains((char)unit) ? $"{(char)unit}" : $"%{unit:X2}");
        return escaped.ToString();
    }

    private HttpMessage Compose(Frame frame)
    {
        string payload = TextForm.Of(frame, Dispatch.Call(frame, Value.Of(Self), "payload"));
        var message = new HttpMessage(Url, query: Type == TypePost ? "" : payload, body: Type == TypePost ? payload : null);
        message.SetDefault("User-Agent", UserAgent);
        if (User.Length > 0)
            message.SetDefault("Authorization", "Basic " + Convert.ToBase64String(ByteText.Encode($"{User}:{Password}")));
        if (Type == TypePost && RawPayload.Length == 0 && Fields.Count > 0)
            message.SetDefault("Content-Type", "application/x-www-form-urlencoded");
        foreach (Value header in Headers.ToValues())
            message.Add(TextForm.Of(frame, Dispatch.Get(frame, header, "name")), TextForm.Of(frame, Dispatch.Get(frame, header, "value")));
        return message;
    }
}
