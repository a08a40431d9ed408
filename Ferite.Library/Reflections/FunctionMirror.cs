using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Reflections;

/// <summary>Reflects a function, or a method of one object. A call takes the closest overload; descriptions are of the first declared.</summary>
[FeriteClass("Function")]
internal sealed class FunctionMirror : NativeObject
{
    private Binding? _binding;

    private Binding Target => _binding ?? throw ReflectionModule.NotConstructed("Function", "name");

    /// <summary>Reflects the function with a full name such as <c>"Console.println"</c>. If there is none, <c>new</c> gives null.</summary>
    [FeriteFunction]
    public Value Constructor(Frame frame, string name) => Constructor(frame, Value.Of(frame.Program.Root), name);

    /// <summary>Reflects a function of an object, class or namespace. If there is none, <c>new</c> gives null.</summary>
    [FeriteFunction]
    public Value Constructor(Frame frame, Value owner, string name) => (_binding = Bind(frame, owner, name)) is null ? Value.Null : Value.Void;

    /// <summary>Calls the function with the given arguments and any block, and gives its result. Raises if they do not fit.</summary>
    [FeriteFunction]
    public Value Exec(Frame frame, Block block, params Value[] arguments)
    {
        (Value receiver, string name, _, _) = Target;
        if (Receivers.HolderOf(receiver) is not { } holder
            || Lookup.Search(holder, receiver.Ref is Container).Function(frame, name, arguments, out _) is not { } function)
        {
            // Top-level functions and closures, and the error for arguments that do not fit.
            return Dispatch.Call(frame, receiver, name, block, arguments);
        }

        StackGuard.Check();
        frame.Block = block.Target;
        return frame.Checked(function.Invoke(frame, receiver.Ref, arguments));
    }

    /// <summary>The same as <c>exec</c>, with the arguments in an array.</summary>
    [FeriteFunction]
    public Value ExecWithArray(Frame frame, Block block, ArrayValue arguments)
    {
        using ArrayLoan loan = arguments.Lend();
        return Exec(frame, block, arguments.ToValues());
    }

    /// <summary>The name of each parameter's type, keyed by the parameter's name. <c>...</c> is both key and value.</summary>
    [FeriteFunction]
    public ArrayValue GetParameterDetails()
    {
        Signature signature = Target.Code?.Signature ?? Target.Native!.Signature;
        var details = new ArrayValue();
        foreach (Parameter parameter in signature.Parameters)
            details.Set(parameter.Name, parameter.Type.IsNumber() ? "number" : parameter.Type.Keyword());
        if (signature.IsVariadic)
            details.Set("...", "...");
        return details;
    }

    /// <summary>Whether the function is written in C#, as the library's are.</summary>
    [FeriteFunction]
    public bool IsNative() => Target.Code is null;

    /// <summary>The name of the declared return type: <c>void</c> if it may be any, and <c>undefined</c> if there is no result.</summary>
    [FeriteFunction]
    public string GetReturnType() => Target.Native is NativeFunction native ? ScriptTypes.OfResult(native.Method.ReturnType) : Target.Code?.ReturnType switch
    {
        null => "void",
        "integer" or "float" => "number",
        ("number" or "boolean" or "string" or "array" or "class" or "namespace" or "void" or "undefined") and var word => word,
        _ => "object",
    };

    /// <summary>Raises, so that this object is never serialized.</summary>
    [FeriteFunction]
    public void SerializeSleep() => throw ReflectionModule.NotSerializable(Self.Class.Name);

    public static FunctionMirror? Of(Frame frame, Value owner, string name) => Bind(frame, owner, name) is { } binding ? new() { _binding = binding } : null;

    public override NativeObject CopyPeer() => (NativeObject)MemberwiseClone();

    private static Binding? Bind(Frame frame, Value owner, string name)
    {
        if (owner.Ref is Namespace outer && name.LastIndexOf('.') is >= 0 and int dot)
            (owner, name) = (Lookup.Path(frame, outer, name[..dot]), name[(dot + 1)..]);
        if (owner.Ref is RootNamespace root)
            (owner, name) = (Value.Of(root.Find(frame, name).Ref as FunctionGroup), "invoke");
        if (name == "invoke" && owner.Ref is Closure closure)
            return new Binding(owner, name, closure.Code, null);
        Function? first = owner.Ref is FunctionGroup group ? (name == "invoke" ? group.Functions[0] : null)
            : Receivers.HolderOf(owner) is { } holder ? MemberSearch.Lineage(holder).SelectMany(level => level.TableFor(owner.Ref is Container).FindFunctions(name)).FirstOrDefault()
            : null;
        return first is null ? null : new Binding(owner, name, (first as ScriptFunction)?.Code, first is ScriptFunction ? null : first);
    }

    /// <summary>What is called, and its first overload: either script code or a function in C#.</summary>
    private sealed record Binding(Value Receiver, string Name, FunctionCode? Code, Function? Native);
}
