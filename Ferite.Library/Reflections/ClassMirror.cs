using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Reflections;

/// <summary>Reflects a class and its static members.</summary>
[FeriteClass("Class")]
internal sealed class ClassMirror : NativeObject
{
    private ScriptClass? _target;

    private ScriptClass Target => _target ?? throw ReflectionModule.NotConstructed("Class", "SomeClass");

    /// <summary>Reflects a class. For any other value, <c>new</c> gives null.</summary>
    [FeriteFunction]
    public Value Constructor(Value target) => (_target = target.Ref as ScriptClass) is null ? Value.Null : Value.Void;

    /// <summary>A <c>Class</c> for the class with a full name such as <c>"Math.Complex"</c>, or null.</summary>
    [FeriteFunction]
    public static ClassMirror? ClassWithName(Frame frame, string name) => Lookup.Path(frame, name).Ref is ScriptClass found ? new() { _target = found } : null;

    /// <summary>The class itself with a full name, ready for <c>new</c>, or null.</summary>
    [FeriteFunction]
    public static Value Locate(Frame frame, string name) => Value.Of(Lookup.Path(frame, name).Ref as ScriptClass);

    /// <summary>The full name of a class; empty for any other value.</summary>
    [FeriteFunction]
    public static string Name(Value target) => (target.Ref as ScriptClass)?.FullName ?? "";

    /// <summary>The class itself.</summary>
    [FeriteFunction]
    public ScriptClass GetClass() => Target;

    /// <summary>The name, after those of the enclosing namespaces.</summary>
    [FeriteFunction]
    public string FullyQualifiedName() => Target.FullName;

    /// <summary>Does <c>new</c> with the given arguments.</summary>
    [FeriteFunction]
    public Value NewObject(Frame frame, params Value[] arguments) => Dispatch.Construct(frame, Value.Of(Target), arguments);

    /// <summary>The name of the type of each static variable that the class itself declares, keyed by the variable's name.</summary>
    [FeriteFunction]
    public ArrayValue GetVariables(Frame frame) => Lookup.VariableTypes(frame, Target);

    /// <summary>The names of the static functions that the class itself declares.</summary>
    [FeriteFunction]
    public ArrayValue GetFunctions() => ArrayValue.From(Target.Statics.FunctionNames);

    /// <summary>A <c>Function</c> for the static function of a name, which may be inherited, or null.</summary>
    [FeriteFunction]
    public FunctionMirror? GetFunction(Frame frame, string name) => FunctionMirror.Of(frame, Value.Of(Target), name);

    /// <summary>Raises, so that this object is never serialized.</summary>
    [FeriteFunction]
    public void SerializeSleep() => throw ReflectionModule.NotSerializable(Self.Class.Name);

    public override NativeObject CopyPeer() => (NativeObject)MemberwiseClone();
}
