using System.Globalization;
using System.Text;
using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Networking;

/// <summary>Reads a response from a stream that a script opened itself, which HttpClient cannot do.</summary>
internal sealed class HttpStreamReader(Frame frame, Instance stream)
{
    private const int ReadSize = 1 << 16;

    public ArrayValue ReadResponse()
    {
        string[] status = Line().Split(' ', 3);
        if (status is not [var version, var digits, ..] || !version.StartsWith("HTTP/", StringComparison.Ordinal) || !long.TryParse(digits, CultureInfo.InvariantCulture, out long code))
            throw Errors.Fail("the stream does not start with an HTTP status line");
        var payload = new ArrayValue();
        payload.Add(HttpResponse.CodeKey, code);
        payload.Add(HttpResponse.ReasonKey, status.ElementAtOrDefault(2) ?? "");
        var headers = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        while (Line().Split(':', 2) is [var name, var value])
            HttpResponse.AddHeader(payload, name, headers[name] = value.Trim());
        bool hasBody = code is >= HttpStatuses.Ok and not (HttpStatuses.NoContent or HttpStatuses.NotModified);
        payload.Add(HttpResponse.ContentKey, hasBody ? ReadBody(headers) : "");
        return payload;
    }

    public string ReadChunk()
    {
        if (!long.TryParse(Line().Split(';')[0], NumberStyles.HexNumber, CultureInfo.InvariantCulture, out long length) || length < 0)
            throw Errors.Fail("the stream does not hold the length of an HTTP chunk");
        string chunk = Exactly(length);

        // A chunk ends with a line break; the last one may have trailing headers before it.
        string rest;
        do
            rest = Line();
        while (length == 0 && rest.Length > 0);
        return chunk;
    }

    private string ReadBody(Dictionary<string, string> headers)
    {
        bool isChunked = "chunked".Equals(headers.GetValueOrDefault("Transfer-Encoding"), StringComparison.OrdinalIgnoreCase);
        if (!isChunked && long.TryParse(headers.GetValueOrDefault("Content-Length"), CultureInfo.InvariantCulture, out long length))
            return Exactly(length);
        var body = new StringBuilder();
        while ((isChunked ? ReadChunk() : Call("read", ReadSize)) is { Length: > 0 } piece)
            body.Append(piece);

        // A piece may have ended inside a character.
        return ByteText.Decode(ByteText.Encode(body.ToString()));
    }

    private string Exactly(long length) =>
        Call("read", length) is var text && ByteText.Encode(text).Length >= length ? text : throw Errors.Fail("the HTTP response ends in the middle of its body");

    private string Line() => Call("readln").TrimEnd('\r', '\n');

    private string Call(string method, params ReadOnlySpan<Value> arguments)
    {
        frame.Poll();
        return TextForm.Of(frame, Dispatch.Call(frame, Value.Of(stream), method, arguments));
    }
}
