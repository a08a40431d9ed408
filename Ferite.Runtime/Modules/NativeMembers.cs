namespace Ferite.Runtime.Modules;

/// <summary>A final variable of a module.</summary>
internal sealed class NativeConstant(Value value) : Member
{
    public Value Value { get; } = value;

    public override Reference Locate(Container owner, Value receiver, string name) => Cell.Constant(name, Value);

    public override Value Get(Frame frame, Container owner, Value receiver) => Value;
}

/// <summary>A module's class inside a namespace, made for a program when it is first mentioned.</summary>
internal sealed class NativeClassMember(Type type) : Member
{
    public override Reference Locate(Container owner, Value receiver, string name) => Cell.Constant(name, Value.Of(owner.Program.Modules.ClassOf(type)));
}

/// <summary>A variable that C# code keeps.</summary>
internal sealed class NativeProperty(NativeFunction getter, NativeFunction? setter, bool isAlias) : Member
{
    public NativeFunction Getter { get; } = getter;

    public NativeFunction? Setter { get; } = setter;

    /// <summary>See <see cref="FeriteVariableAttribute.IsAlias"/>.</summary>
    public bool IsAlias { get; } = isAlias;

    public override Reference Locate(Container owner, Value receiver, string name) => new Place(this, receiver.Ref, name);

    public override Value Get(Frame frame, Container owner, Value receiver) => Getter.Invoke(frame, receiver.Ref, []);

    private sealed class Place(NativeProperty property, object? self, string name) : Reference
    {
        public override Value Read(Frame frame) => property.Getter.Invoke(frame, self, []);

        public override Value Write(Frame frame, Value value)
        {
            NativeFunction setter = property.Setter ?? throw Errors.Final(name);
            DeclaredType type = setter.Signature.Parameters[0].Type;
            value = TypeRules.Assign(type, type.Default(), value, name);
            setter.Invoke(frame, self, [value]);
            return value;
        }
    }
}
