using System.Runtime.ExceptionServices;

namespace Ferite.Library.Rmi;

/// <summary>
/// The protocol "std", which the original ferite also speaks. While it waits for a reply it answers the other side's
/// requests, so an object or closure that was passed as an argument can be called back.
/// </summary>
[FeriteClass("RMIStandardProtocol")]
internal sealed class StandardProtocol : ProtocolLayer
{
    private const int WaitSlice = 10;

    private readonly ValueCodec _codec;
    private volatile Thread? _servingThread;

    public StandardProtocol() => _codec = new ValueCodec(this);

    public bool IsClosed { get; private set; }

    public override Value ObtainAttribute(Frame frame, string id, string service, string name) =>
        Ask(frame, id, service, new Message(id, service, "get", $":attribute:{Message.CheckedMember(name)}").ToString());

    public override Value SetAttribute(Frame frame, string id, string service, string name, Value value) =>
        Ask(frame, id, service, new Message(id, service, "set", $":attribute:{Message.CheckedMember(name)}{_codec.Encode(value)}").ToString());

    public override Value ExecuteMethodCall(Frame frame, string id, string service, string name, ArrayValue arguments) =>
        Ask(frame, id, service, new Message(id, service, "get", $":method:{Message.CheckedMember(name)}{_codec.EncodeArguments(arguments)}").ToString());

    public override Value WaitForReply(Frame frame, string id, string service)
    {
        if (id.Length == 0)
            _servingThread = Thread.CurrentThread;
        Message? reply = null;
        ExceptionDispatchInfo? failure = null;
        try
        {
            reply = AnswerUntilReply(frame, id, service);
        }
        catch (Exception exception)
        {
            // Closing needs stack, which a finally block may not have.
            failure = ExceptionDispatchInfo.Capture(exception);
        }

        // Without its reply the conversation is out of step for good.
        if (reply is null)
            Close(frame);
        failure?.Throw();
        return reply is not null ? Outcome(frame, reply) : id.Length == 0 ? Value.Void : throw Closed();
    }

    protected override Value Ask(Frame frame, string id, string service, string message)
    {
        if (_servingThread is { } serving && serving != Thread.CurrentThread)
            throw Errors.Fail("a client's object can be used only while a request of that client is being served");
        while (!Monitor.TryEnter(_codec, WaitSlice))
            frame.Poll();
        try
        {
            return IsClosed ? throw Closed() : base.Ask(frame, id, service, message);
        }
        finally
        {
            Monitor.Exit(_codec);
        }
    }

    private static FeriteException Closed() => Errors.Fail("the RMI connection has closed");

    /// <summary>Null if the connection ends first.</summary>
    private Message? AnswerUntilReply(Frame frame, string id, string service)
    {
        while (TextForm.Of(frame, Below(frame, "receive")) is { Length: > 0 } text)
        {
            frame.Poll();
            RmiModule.Debug(frame, "RMI: received " + text);
            var message = Message.Parse(text);
            if (message.Type is "return" or "error")
                return message.Id == id && message.Service == service ? message : throw Message.Malformed();
            Answer(frame, message);
        }

        return null;
    }

    private Value Outcome(Frame frame, Message reply)
    {
        Value value = _codec.Decode(frame, reply.Body);
        if (reply.Type == "return")
            return value;
        throw value.Ref is ArrayValue error && error.ToValues() is [{ IsString: true } text, { IsNumber: true } number] ? Errors.Fail(text.AsString, number.AsLong) : Message.Malformed();
    }

    private void Answer(Frame frame, Message request)
    {
        Server server = Server.Of(frame);
        server.CountWork(1);
        try
        {
            Below(frame, "send", new RequestHandler(frame, _codec).Reply(request).ToString());
        }
        finally
        {
            server.CountWork(-1);
        }
    }

    private void Close(Frame frame)
    {
        IsClosed = true;
        _codec.Exported.Clear();
        Below(frame, "cleanup");
    }
}
