using Ferite.Runtime.Objects;

namespace Ferite.Library.Reflections;

/// <summary>Reflects an object. With no argument, <c>new Object()</c> makes a plain object that reflects nothing.</summary>
[FeriteClass("Object")]
internal sealed class ObjectMirror : NativeObject
{
    private ScriptObject? _target;
    private WeakReference<ScriptObject>? _weakTarget;

    private ScriptObject Target =>
        _target ?? (_weakTarget is not { } weak ? throw ReflectionModule.NotConstructed("Object", "someObject")
            : weak.TryGetTarget(out ScriptObject? alive) ? alive
            : throw Errors.Fail("the weakly reflected object no longer exists"));

    /// <summary>Reflects an object. Raises for null.</summary>
    [FeriteFunction]
    public void Constructor(ScriptObject target) => _target = target;

    /// <summary>
    /// Makes an object of the class with a full name and does <c>setVariables(values)</c> on it. No constructor runs.
    /// Raises if there is no such class, or it is abstract.
    /// </summary>
    [FeriteFunction]
    public static Instance FromData(Frame frame, string className, ArrayValue values)
    {
        if (Lookup.Path(frame, className).Ref is not ScriptClass found)
            throw Errors.Fail($"there is no class '{className}'");
        if (found.Kind is ClassKind.Abstract or ClassKind.Protocol)
            throw Errors.Fail($"cannot make an object of {(found.Kind == ClassKind.Abstract ? "abstract class" : "protocol")} {found.FullName}");
        using ArrayLoan loan = values.Lend();
        Instance made = found.Allocate(frame);
        ObjectVariables.Assign(frame, made, values);
        return made;
    }

    /// <summary>Whether an object has a variable or a method of this name; false for null.</summary>
    [FeriteFunction]
    public static bool HasMember([Declared(DeclaredType.Object)] Value target, string name) =>
        target.Ref is ScriptObject found && (ObjectVariables.Locate(found, name) is not null || ObjClass.RespondsToMethod(found, name));

    /// <summary>The object itself.</summary>
    [FeriteFunction]
    public ScriptObject GetObject() => Target;

    /// <summary>The name of the object's class, without namespaces.</summary>
    [FeriteFunction]
    public string ClassName() => Target.Class.Name;

    /// <summary>Whether the object has a variable of this name.</summary>
    [FeriteFunction]
    public bool HasVariable(string name) => ObjectVariables.Locate(Target, name) is not null;

    /// <summary>The value of a variable. Raises if there is none of that name.</summary>
    [FeriteFunction]
    public Value GetVariable(Frame frame, string name) =>
        (ObjectVariables.Locate(Target, name) ?? throw Errors.Fail($"{Errors.Describe(Value.Of(Target))} has no variable '{name}'")).Get(frame);

    /// <summary>Assigns to a variable, adding it to this one object if need be, and gives the value. Raises if the variable is final or of another type.</summary>
    [FeriteFunction]
    public Value SetVariable(Frame frame, string name, Value value) => (ObjectVariables.Locate(Target, name) ?? AddedVariable.Add(Target, name)).Set(frame, value);

    /// <summary>The values of the public variables, inherited ones first, keyed by name.</summary>
    [FeriteFunction]
    public ArrayValue GetVariables(Frame frame) => ObjectVariables.Public(frame, Target);

    /// <summary>Assigns each value to the variable that its key names. Keys that name none are ignored. Raises for a wrong type.</summary>
    [FeriteFunction]
    public void SetVariables(Frame frame, ArrayValue values) => ObjectVariables.Assign(frame, Target, values);

    /// <summary>Whether the object has a method of this name.</summary>
    [FeriteFunction]
    public bool HasFunction(string name) => ObjClass.RespondsToMethod(Target, name);

    /// <summary>A <c>Function</c> that calls the method of a name on the object, or null.</summary>
    [FeriteFunction]
    public FunctionMirror? GetFunction(Frame frame, string name) => FunctionMirror.Of(frame, Value.Of(Target), name);

    /// <summary>With true, stops keeping the object alive; once it is gone, the other methods raise. With false, keeps it alive again.</summary>
    [FeriteFunction]
    public void SetWeakReference(bool isWeak)
    {
        ScriptObject target = Target;
        _weakTarget = new WeakReference<ScriptObject>(target);
        _target = isWeak ? null : target;
    }

    /// <summary>Raises unless this is a plain object, so that one that reflects is never serialized.</summary>
    [FeriteFunction]
    public void SerializeSleep()
    {
        if (_target is not null || _weakTarget is not null)
            throw ReflectionModule.NotSerializable(Self.Class.Name);
    }

    public override NativeObject CopyPeer() => (NativeObject)MemberwiseClone();
}
