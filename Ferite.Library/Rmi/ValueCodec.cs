using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Ferite.Library.Serialization;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Rmi;

/// <summary>
/// Values as the standard protocol writes them, <c>:kind(content)</c>, for one connection. An array's keys go before
/// its count, each as <c>k</c>, Base64 and a semicolon, where the original skips them.
/// </summary>
internal sealed class ValueCodec(StandardProtocol protocol)
{
    private readonly ConditionalWeakTable<ScriptObject, string> _names = [];

    /// <summary>The objects that the other side has been given, and may use until the connection ends.</summary>
    public ConcurrentDictionary<string, ScriptObject> Exported { get; } = new();

    public string Encode(Value value) => Append(new StringBuilder(), value).ToString();

    public string EncodeArguments(ArrayValue arguments) =>
        string.Create(CultureInfo.InvariantCulture, $":plist({arguments.Count},{string.Concat(arguments.ToValues().Select(argument => Encode(argument) + ","))})");

    public Value Decode(Frame frame, string text)
    {
        ReadOnlySpan<char> rest = text;
        Value value = Read(frame, ref rest);
        return rest.IsEmpty ? value : throw Message.Malformed();
    }

    private static string ToBase64(string text) => Convert.ToBase64String(ByteText.Encode(text));

    private static string FromBase64(ReadOnlySpan<char> digits)
    {
        byte[] bytes = new byte[digits.Length];
        return Convert.TryFromBase64Chars(digits, bytes, out int length) ? ByteText.Decode(bytes.AsSpan(0, length)) : throw Message.Malformed();
    }

    private static ReadOnlySpan<char> Until(scoped ref ReadOnlySpan<char> rest, char terminator)
    {
        ReadOnlySpan<char> taken = rest.IndexOf(terminator) is >= 0 and int length ? rest[..length] : throw Message.Malformed();
        rest = rest[(taken.Length + 1)..];
        return taken;
    }

    private StringBuilder Append(StringBuilder text, Value value)
    {
        ScriptThread.PollCurrent();
        return value.Kind switch
        {
            Kinds.Void => text.Append(":void()"),
            Kinds.Null => text.Append(":null()"),
            Kinds.Boolean => text.Append(value.IsTrue ? ":boolean(true)" : ":boolean(false)"),
            Kinds.Integer or Kinds.Real => text.Append(":number(").Append(StoredNumbers.Format(value)).Append(')'),
            Kinds.String when ToBase64(value.AsString) is var digits => text.Append(CultureInfo.InvariantCulture, $":string({digits.Length},\"{digits}\")"),
            Kinds.Array => AppendArray(text, (ArrayValue)value.Ref!),
            Kinds.Instance or Kinds.Closure => text.Append(":object(").Append(NameOf((ScriptObject)value.Ref!)).Append(')'),
            _ => throw Errors.Fail($"cannot send {Errors.Describe(value)} to another process"),
        };
    }

    private StringBuilder AppendArray(StringBuilder text, ArrayValue array)
    {
        StackGuard.Check();
        text.Append(":array(");
        for (int i = 0; array.HasKeys && i < array.Count; i++)
            text.Append(array.KeyAt(i) is { } key ? "k" + ToBase64(key) : "").Append(';');
        text.Append(CultureInfo.InvariantCulture, $"{array.Count},");
        for (int i = 0; i < array.Count; i++)
            Append(text.Append(i == 0 ? "" : ","), array[i]);
        return text.Append(')');
    }

    private string NameOf(ScriptObject target)
    {
        // A proxy that goes back to its owner arrives as the object itself.
        if (target is Instance { Native: RemoteObject { IsHandedOver: true } proxy } && proxy.Protocol == protocol.Self)
            return proxy.Service;
        string name = _names.GetValue(target, _ => $"object/{Guid.NewGuid():N}");
        Exported[name] = target;
        return name;
    }

    private Value Read(Frame frame, ref ReadOnlySpan<char> rest)
    {
        frame.Poll();
        ReadOnlySpan<char> kind = Until(ref rest, '(');
        if (kind is ":array" or ":plist")
            return ReadArray(frame, ref rest);
        ReadOnlySpan<char> content = Until(ref rest, ')');
        return kind switch
        {
            ":void" or ":unknown" => Value.Void,
            ":null" => Value.Null,
            ":boolean" => content is "true",
            ":number" => StoredNumbers.Parse(content) ?? throw Message.Malformed(),
            ":string" => FromBase64(content[(content.IndexOf(',') + 1)..].Trim('"')),
            ":object" => Exported.TryGetValue(content.ToString(), out ScriptObject? own)
                ? Value.Of(own)
                : RemoteObject.For(protocol.Self, content.ToString(), isHandedOver: true).ToValue(frame),
            _ => throw Message.Malformed(),
        };
    }

    /// <summary>The count that the other side claims is not used: the closing bracket ends the array.</summary>
    private ArrayValue ReadArray(Frame frame, ref ReadOnlySpan<char> rest)
    {
        StackGuard.Check();
        ReadOnlySpan<char> keys = Until(ref rest, ',');
        var array = new ArrayValue();
        while (!rest.StartsWith(')'))
        {
            if (keys.Contains(';') && Until(ref keys, ';') is ['k', .. var digits])
                array.Set(FromBase64(digits), Read(frame, ref rest));
            else
                array.Add(Read(frame, ref rest));
            rest = rest.TrimStart(',');
        }

        rest = rest[1..];
        return array;
    }
}
