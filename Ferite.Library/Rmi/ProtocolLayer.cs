using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Rmi;

/// <summary>
/// The parent of protocols, which turn requests into messages. A subclass supplies <c>waitForReply</c>, and either
/// replaces the three requests or supplies the <c>encode</c> methods that they name; a missing one adds nothing.
/// </summary>
[FeriteClass("RMIProtocolLayer")]
internal class ProtocolLayer : NativeObject
{
    /// <summary>The layer below.</summary>
    [FeriteVariable]
    public Instance? Translation { get; set; }

    /// <summary>Puts the layer over a translation.</summary>
    [FeriteFunction]
    public void Constructor(Instance translation) => Translation = translation;

    /// <summary>Reads a remote attribute: sends <c>encodeAttributeGetHeader(id, service)</c>, <c>encodeAttributeName(name)</c> and <c>encodeAttributeFooter()</c>, and gives the reply.</summary>
    [FeriteFunction]
    public virtual Value ObtainAttribute(Frame frame, string id, string service, string name) =>
        Ask(frame, id, service, Part(frame, "encodeAttributeGetHeader", id, service) + Part(frame, "encodeAttributeName", name) + Part(frame, "encodeAttributeFooter"));

    /// <summary>Sets a remote attribute, likewise, with <c>encodeAttributeSetHeader(id, service)</c>, and <c>encodeVariable(value)</c> after the name.</summary>
    [FeriteFunction]
    public virtual Value SetAttribute(Frame frame, string id, string service, string name, Value value) => Ask(
        frame,
        id,
        service,
        Part(frame, "encodeAttributeSetHeader", id, service) + Part(frame, "encodeAttributeName", name) + Part(frame, "encodeVariable", value) + Part(frame, "encodeAttributeFooter"));

    /// <summary>
    /// Calls a remote method: sends <c>encodeMethodCallHeader(id, service)</c>, <c>encodeMethodCallName(name)</c>,
    /// <c>encodeMethodCallArgumentsStart(count)</c>, <c>encodeMethodCallArgument(value)</c> for each,
    /// <c>encodeMethodCallArgumentsEnd()</c> and <c>encodeMethodCallFooter()</c>, and gives the reply.
    /// </summary>
    [FeriteFunction]
    public virtual Value ExecuteMethodCall(Frame frame, string id, string service, string name, ArrayValue arguments)
    {
        string message = Part(frame, "encodeMethodCallHeader", id, service) + Part(frame, "encodeMethodCallName", name) + Part(frame, "encodeMethodCallArgumentsStart", arguments.Count);
        message += string.Concat(arguments.ToValues().Select(argument => Part(frame, "encodeMethodCallArgument", argument)));
        return Ask(frame, id, service, message + Part(frame, "encodeMethodCallArgumentsEnd") + Part(frame, "encodeMethodCallFooter"));
    }

    /// <summary>Answers requests until the reply with this id comes, and gives its value. A server passes "" and so serves until the connection ends.</summary>
    [FeriteFunction]
    public virtual Value WaitForReply(Frame frame, string id, string service) => "";

    protected Value Below(Frame frame, string method, params ReadOnlySpan<Value> arguments) => Dispatch.Call(frame, Value.Of(Translation), method, arguments);

    protected virtual Value Ask(Frame frame, string id, string service, string message)
    {
        Below(frame, "send", message);
        return Dispatch.Call(frame, Value.Of(Self), "waitForReply", id, service);
    }

    private string Part(Frame frame, string encoder, params ReadOnlySpan<Value> arguments) =>
        Dispatch.TryCall(frame, Self, encoder, arguments, out Value text) ? TextForm.Of(frame, text) : "";
}
