using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Rmi;

/// <summary>Carries out one request from the other side, which is allowed only public members.</summary>
internal sealed class RequestHandler(Frame frame, ValueCodec codec)
{
    private long _errorNumber = RmiErrors.NoService;

    public Message Reply(Message request)
    {
        string reason;
        try
        {
            return request with { Type = "return", Body = codec.Encode(Perform(request)) };
        }
        catch (Exception failure) when (Errors.IsCatchable(failure))
        {
            reason = failure.Message;
        }

        // A catch block still runs on top of the stack that failed, which may be full.
        frame.Unwind();
        return request with { Type = "error", Body = codec.Encode(ArrayValue.Of(reason, _errorNumber)) };
    }

    private static MemberSearch PublicMembers(ScriptObject target) => new(target.Class, isStatic: false, viewer: null, target.Class);

    /// <summary>An object's life cycle, and the reflection that every object inherits, are not part of its service.</summary>
    private static bool IsOffered(string name, Function function) =>
        name is not ("constructor" or "destructor") && function.Access == Access.Public && (function as NativeFunction)?.Method.DeclaringType != typeof(ObjClass);

    private Value Perform(Message request)
    {
        ScriptObject target = codec.Exported.GetValueOrDefault(request.Service) ?? Server.Of(frame).FindService(frame, request.Service)
            ?? throw Errors.Fail($"there is no service named '{request.Service}'");
        _errorNumber = request.Body.StartsWith(":method:", StringComparison.Ordinal) ? RmiErrors.BadMethod : RmiErrors.NoAttribute;
        return (request.Type, request.Body.Split(':', 4)) switch
        {
            ("get", ["", "attribute", var name]) => PublicMembers(target).Variable(name, out _) is { } member
                ? member.Get(frame, target.Class, Value.Of(target))
                : Invoke(target, Offered(target, "attribute_missing", [name]) ?? throw NoSuch("attribute", name), [name]),
            ("set", ["", "attribute", var name, var value]) => Set(target, name, codec.Decode(frame, ":" + value)),
            ("get", ["", "method", var name, var list]) when codec.Decode(frame, ":" + list).Ref is ArrayValue arguments => Call(target, name, arguments.ToValues()),
            _ => throw Message.Malformed(),
        };
    }

    private Value Set(ScriptObject target, string name, Value value) => PublicMembers(target).Variable(name, out _) is { } member
        ? member.Locate(target.Class, Value.Of(target), name).Set(frame, value)
        : Invoke(target, Offered(target, "attribute_set", [name, value]) ?? throw NoSuch("attribute", name), [name, value]);

    private Value Call(ScriptObject target, string name, Value[] arguments)
    {
        if (target is Closure closure && name == "invoke")
            return new Block(closure).Deliver(frame, arguments);
        if (Offered(target, name, arguments) is { } function)
            return Invoke(target, function, arguments);
        if (Offered(target, "method_missing", [.. arguments, name]) is { } handler)
            return Invoke(target, handler, [.. arguments, name]);
        if (MemberSearch.Lineage(target.Class).SelectMany(level => level.TableFor(isStatic: false).FindFunctions(name)).Any(overload => IsOffered(name, overload)))
            throw Errors.Fail($"the remote method '{name}' cannot be called with {Errors.TypesOf(frame, arguments)}");
        _errorNumber = RmiErrors.NoMethod;
        throw NoSuch("method", name);
    }

    private Function? Offered(ScriptObject target, string name, Value[] arguments) =>
        PublicMembers(target).Function(frame, name, arguments, out _) is { } function && IsOffered(name, function) ? function : null;

    private Value Invoke(ScriptObject target, Function function, Value[] arguments)
    {
        frame.Block = null;
        return frame.Checked(function.Invoke(frame, target, arguments));
    }

    private static FeriteException NoSuch(string noun, string name) => Errors.Fail($"the remote object has no public {noun} '{name}'");
}
