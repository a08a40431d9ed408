using Ferite.Runtime.Objects;

namespace Ferite.Library.Reflections;

/// <summary>Reflects a namespace.</summary>
[FeriteClass("Namespace")]
internal sealed class NamespaceMirror : NativeObject
{
    private Namespace? _target;

    private Namespace Target => _target ?? throw ReflectionModule.NotConstructed("Namespace", "SomeNamespace");

    /// <summary>Reflects a namespace. For any other value, <c>new</c> gives null.</summary>
    [FeriteFunction]
    public Value Constructor(Value target) => (_target = target.Ref as Namespace) is null ? Value.Null : Value.Void;

    /// <summary>A <c>Namespace</c> for the program's top level.</summary>
    [FeriteFunction]
    public static NamespaceMirror GetScriptNamespace(Frame frame) => new() { _target = frame.Program.Root };

    /// <summary>The namespace itself with a full name such as <c>"Outer.Inner"</c>, or null.</summary>
    [FeriteFunction]
    public static Value Locate(Frame frame, string name) => Value.Of(Lookup.Path(frame, name).Ref as Namespace);

    /// <summary>The namespace itself.</summary>
    [FeriteFunction]
    public Namespace GetNamespace() => Target;

    /// <summary>The name, after those of the enclosing namespaces; empty for the top level.</summary>
    [FeriteFunction]
    public string FullyQualifiedName() => Target.FullName;

    /// <summary>The name of each variable's type, keyed by the variable's name.</summary>
    [FeriteFunction]
    public ArrayValue GetVariables(Frame frame) => Lookup.VariableTypes(frame, Target);

    /// <summary>The value of a variable. Raises if there is none of that name.</summary>
    [FeriteFunction]
    public Value GetVariable(Frame frame, string name) => (Place(frame, name) ?? throw Errors.Fail($"{Errors.Describe(Value.Of(Target))} has no variable '{name}'")).Get(frame);

    /// <summary>Assigns to a variable, declaring it if need be, and gives the value. Raises if the variable is final or of another type.</summary>
    [FeriteFunction]
    public Value SetVariable(Frame frame, string name, Value value)
    {
        Reference place = Place(frame, name)
            ?? Target.AddVariable(new Cell(name, DeclaredType.Void, Value.Void), Access.Public, ~(long)name.GetHashCode(StringComparison.Ordinal));
        return place.Set(frame, value);
    }

    /// <summary>The names of the functions.</summary>
    [FeriteFunction]
    public ArrayValue GetFunctions(Frame frame) => Target is RootNamespace ? Declared<FunctionGroup>(frame) : ArrayValue.From(Target.Statics.FunctionNames);

    /// <summary>A <c>Function</c> for the function of a name, or null.</summary>
    [FeriteFunction]
    public FunctionMirror? GetFunction(Frame frame, string name) => FunctionMirror.Of(frame, Value.Of(Target), name);

    /// <summary>The names of the classes.</summary>
    [FeriteFunction]
    public ArrayValue GetClasses(Frame frame) => Declared<ScriptClass>(frame);

    /// <summary>The names of the namespaces directly inside.</summary>
    [FeriteFunction]
    public ArrayValue GetNamespaces(Frame frame) => Declared<Namespace>(frame);

    /// <summary>Raises, so that this object is never serialized.</summary>
    [FeriteFunction]
    public void SerializeSleep() => throw ReflectionModule.NotSerializable(Self.Class.Name);

    public override NativeObject CopyPeer() => (NativeObject)MemberwiseClone();

    private ArrayValue Declared<T>(Frame frame) =>
        ArrayValue.From(Lookup.Members(frame, Target).Where(member => member.Value.Ref is T && Lookup.IsDeclaration(member.Name, member.Value)).Select(member => member.Name));

    private Reference? Place(Frame frame, string name) =>
        Target is not RootNamespace ? Target.Statics.FindVariable(name)?.Locate(Target, Value.Of(Target), name)
        : Target.Find(frame, name).IsMarker ? null
        : Globals.Locate(frame, Target.Program.Globals.CellFor(name));
}
