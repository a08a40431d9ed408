using System.Collections.Concurrent;
using Ferite.Library.Serialization;
using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Rmi;

/// <summary>The three classes that a list such as "std:std:tcpip" names.</summary>
internal sealed class LayerStack(ScriptClass protocol, ScriptClass translation, ScriptClass transport)
{
    public const string Protocol = "protocol";
    public const string Translation = "translation";
    public const string Transport = "transport";

    public static void Register(Frame frame, string kind, string name, string className)
    {
        if (!frame.Program.State<Registry>().ClassNames.TryAdd((kind, name), className))
            throw Errors.Fail($"there is already a {kind} layer named '{name}'");
    }

    /// <summary>Null, with <c>err</c> set, if a layer is unknown.</summary>
    public static LayerStack? Parse(Frame frame, string list)
    {
        string[] names = list.Split(':');
        return Find(frame, Protocol, names[0], "std") is { } protocol
            && Find(frame, Translation, names.ElementAtOrDefault(1), "std") is { } translation
            && Find(frame, Transport, names.ElementAtOrDefault(2), "tcpip") is { } transport
            ? new LayerStack(protocol, translation, transport)
            : null;
    }

    public Instance? NewTransport(Frame frame, string url) => New(frame, transport, url);

    public Instance? NewProtocol(Frame frame, Instance connection) =>
        New(frame, translation, Value.Of(connection)) is { } middle ? New(frame, protocol, Value.Of(middle)) : null;

    private static Instance? New(Frame frame, ScriptClass layer, Value argument) => Dispatch.Construct(frame, Value.Of(layer), argument).Ref as Instance;

    private static ScriptClass? Find(Frame frame, string kind, string? name, string usual)
    {
        name = string.IsNullOrEmpty(name) ? usual : name;
        if (frame.Program.State<Registry>().ClassNames.TryGetValue((kind, name), out string? className) && QualifiedNames.Find(frame, className) is ScriptClass found)
            return found;
        frame.SetError(0, $"RMI has no {kind} layer named '{name}'");
        return null;
    }

    private sealed class Registry
    {
        public ConcurrentDictionary<(string Kind, string Name), string> ClassNames { get; } = new()
        {
            [(Protocol, "std")] = "RMIStandardProtocol",
            [(Translation, "std")] = "RMIStandardTranslation",
            [(Transport, "tcpip")] = "RMITCPIPTransport",
            [(Transport, "debug")] = "RMIDebugTransport",
        };
    }
}
