using System.Globalization;
using System.Net.Http.Headers;
using System.Text;
using Ferite.Library.Streams;

namespace Ferite.Library.Networking;

/// <summary>A checked request, to be written out or sent. One with a body is a POST.</summary>
internal sealed class HttpMessage
{
    private const int ReadSize = 1 << 16;

    private readonly List<(string Name, string Value, bool IsDefault)> _headers = [];
    private readonly Uri _address;
    private readonly string? _body;

    public HttpMessage(string url, string query, string? body)
    {
        string full = (UriParts.SchemeLength(url) == 0 ? "http://" : "") + url.Split('#')[0];
        if (query.Length > 0)
            full += (full.Contains('?') ? "&" : "?") + query.Replace("#", "%23", StringComparison.Ordinal);
        _address = Uri.TryCreate(full, UriKind.Absolute, out Uri? address) && address.Scheme is "http" or "https"
            ? address
            : throw Errors.Fail($"'{url}' is not an http or https address");
        _body = body;
        SetDefault("Host", _address.HostNameType == UriHostNameType.Dns ? _address.Authority.Replace(_address.Host, _address.IdnHost, StringComparison.Ordinal) : _address.Authority);
        if (body is not null)
            SetDefault("Content-Length", ByteText.Encode(body).Length.ToString(CultureInfo.InvariantCulture));
    }

    public static void CheckHeader(string name, string value)
    {
        if (name.Length == 0 || !name.All(character => char.IsAsciiLetterOrDigit(character) || "!#$%&'*+-.^_`|~".Contains(character)))
            throw Errors.Fail($"'{name}' is not a valid name for an HTTP header");
        if (value.AsSpan().ContainsAny('\r', '\n', '\0'))
            throw Errors.Fail($"the value of the HTTP header '{name}' holds a line break or a NUL");
    }

    public void SetDefault(string name, string value)
    {
        CheckHeader(name, value);
        _headers.Add((name, value, true));
    }

    public void Add(string name, string value)
    {
        CheckHeader(name, value);
        _headers.RemoveAll(header => header.IsDefault && header.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        _headers.Add((name, value, false));
    }

    public string ToText() =>
        $"{(_body is null ? "GET" : "POST")} {_address.PathAndQuery} HTTP/1.1\r\n{string.Concat(_headers.Select(header => $"{header.Name}: {header.Value}\r\n"))}\r\n{_body}";

    /// <summary>Gives the payload of an <see cref="HttpResponse"/>.</summary>
    public ArrayValue Send(Frame frame, double timeoutSeconds)
    {
        using CancellationTokenSource deadline = Sockets.Deadline(frame, timeoutSeconds);
        using var client = new HttpClient(NewHandler()) { Timeout = Timeout.InfiniteTimeSpan };
        using HttpRequestMessage request = ToRequest();
        try
        {
            using HttpResponseMessage response = client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, deadline.Token).GetAwaiter().GetResult();
            return ReadResponse(frame, response, deadline.Token);
        }
        catch (Exception failure) when (failure is HttpRequestException or IOException or OperationCanceledException)
        {
            frame.Poll();
            string reason = failure is OperationCanceledException ? "the request timed out" : failure.GetBaseException().Message;
            throw Errors.Fail($"Unable to connect to: {_address.GetComponents(UriComponents.HttpRequestUrl & ~UriComponents.Query, UriFormat.UriEscaped)} ({reason})");
        }
    }

    private static SocketsHttpHandler NewHandler() => new()
    {
        AllowAutoRedirect = false,
        UseCookies = false,
        UseProxy = false,
        RequestHeaderEncodingSelector = (_, _) => Encoding.UTF8,
        ResponseHeaderEncodingSelector = (_, _) => Encoding.UTF8,
    };

    private static ArrayValue ReadResponse(Frame frame, HttpResponseMessage response, CancellationToken cancellation)
    {
        var payload = new ArrayValue();
        payload.Add(HttpResponse.CodeKey, (long)response.StatusCode);
        payload.Add(HttpResponse.ReasonKey, response.ReasonPhrase ?? "");
        foreach ((string name, HeaderStringValues values) in response.Headers.NonValidated.Concat(response.Content.Headers.NonValidated))
            HttpResponse.AddHeader(payload, name, values.ToString());
        using Stream content = response.Content.ReadAsStream(cancellation);
        var body = new ByteQueue();
        byte[] buffer = new byte[ReadSize];
        while (content.ReadAsync(buffer, cancellation).AsTask().GetAwaiter().GetResult() is > 0 and int count)
        {
            frame.Poll();
            body.Add(buffer.AsSpan(0, count));
        }

        payload.Add(HttpResponse.ContentKey, body.Take(body.Count));
        return payload;
    }

    private HttpRequestMessage ToRequest()
    {
        var request = new HttpRequestMessage(_body is null ? HttpMethod.Get : HttpMethod.Post, _address)
        {
            Content = _body is null ? null : new ByteArrayContent(ByteText.Encode(_body)),
        };
        foreach ((string name, string value, _) in _headers)
        {
            if (!request.Headers.TryAddWithoutValidation(name, value))
                (request.Content ??= new ByteArrayContent([])).Headers.TryAddWithoutValidation(name, value);
        }

        return request;
    }
}
