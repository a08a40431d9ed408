using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Objects;

/// <summary>A class or protocol of one program.</summary>
internal sealed class ScriptClass : Container
{
    private const long InstanceSalt = 0x5851F42D4C957F2D;

    // Weak, so that a class that eval has replaced can be collected.
    private readonly WeakList<ScriptClass> _subclasses = new();

    public ScriptClass(ScriptProgram program, string name, Namespace? enclosing, ScriptClass? parent, long identity, NativeType? native = null)
        : base(program, name, enclosing)
    {
        Parent = parent;
        Native = native;
        Peer = native is { HasPeer: true } ? native : parent?.Peer;
        Layout = parent?.Layout ?? FieldLayout.Empty;
        HasDestructor = parent?.HasDestructor ?? false;
        if (native is not null)
        {
            Statics.AddNative(native.Statics);
            Members.AddNative(native.Members);
        }

        Shape = parent?.Shape ?? 0;
        Changed(identity);
        parent?._subclasses.Add(this);
    }

    public ScriptClass? Parent { get; }

    public ClassKind Kind { get; init; }

    public ScriptClass[] Protocols { get; set; } = [];

    /// <summary>What is reached through an instance.</summary>
    public MemberTable Members { get; } = new();

    /// <summary>The shape that guards use for instances; <see cref="SlotHolder.Shape"/> is for the class itself.</summary>
    public long InstanceShape { get; private set; }

    public FieldLayout Layout { get; private set; }

    public bool HasDestructor { get; private set; }

    /// <summary>The C# class that this class was made from.</summary>
    public NativeType? Native { get; }

    /// <summary>Whether an instance needs nothing but a copy of the layout's initial values.</summary>
    public bool IsSimple => Peer is null && !HasDestructor && !Layout.HasInitializers;

    public override string FullName => Native?.FullName ?? base.FullName;

    private NativeType? Peer { get; }

    public static long ShapeOfInstances(long classShape) => classShape ^ InstanceSalt;

    public bool IsSubclassOf(ScriptClass ancestor)
    {
        for (ScriptClass? current = this; current is not null; current = current.Parent)
        {
            if (current == ancestor)
                return true;
        }

        return false;
    }

    public bool ConformsTo(ScriptClass protocol)
    {
        for (ScriptClass? current = this; current is not null; current = current.Parent)
        {
            if (Array.IndexOf(current.Protocols, protocol) >= 0)
                return true;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ScriptClass Ancestor(int depth)
    {
        ScriptClass current = this;
        for (; depth > 0; depth--)
            current = current.Parent!;
        return current;
    }

    public int SlotOf(Field field) => Layout.SlotOf(field);

    public override MemberTable TableFor(bool isStatic) => isStatic ? Statics : Members;

    public override void AddFunction(string name, ScriptFunction function, long identity)
    {
        if (name == "destructor" && !function.Code.IsStatic)
            ForFamily(member => member.HasDestructor = true);
        base.AddFunction(name, function, identity);
    }

    /// <summary>Adds a field, with the function that computes its first value if that is not a constant.</summary>
    public void AddField(Field field, ScriptFunction? initializer, long identity)
    {
        Members.SetVariable(field.Name, field);
        ForFamily(member => member.Layout = member.Layout.With(field, initializer));
        Changed(identity);
    }

    public override void Changed(long identity) => ForFamily(member => member.Reshape(identity));

    /// <summary>Makes an instance with its fields initialised. No constructor runs.</summary>
    public Instance Allocate(Frame frame, NativeObject? peer = null)
    {
        var instance = new Instance(this, NewFields());
        if (Peer is not null)
            (instance.Native = peer ?? Peer.CreatePeer()).Attach(instance);
        if (Layout.HasInitializers)
            Initialize(frame, instance, 0);
        if (HasDestructor)
            Program.Engine.Destructors.Track(frame, instance);
        return instance;
    }

    public Value[] NewFields() => Layout.InitialValues.AsSpan().ToArray();

    public void Initialize(Frame frame, Instance instance, int firstSlot)
    {
        foreach (FieldLayout.Entry entry in Layout.Entries)
        {
            if (entry.Initializer is null || entry.Slot < firstSlot)
                continue;
            Value value = frame.Checked(entry.Initializer.Invoke(frame, instance, []));
            instance.Fields[entry.Slot] = value.Retained();
        }
    }

    public override string ToString() => Parent is null ? $"<class '{Name}'>" : $"<class '{Name}' extends {Parent.Name}>";

    private void Reshape(long identity)
    {
        base.Changed(identity);
        InstanceShape = ShapeOfInstances(Shape);
    }

    /// <summary>Not recursive, because eval can make a line of descent of any length.</summary>
    private void ForFamily(Action<ScriptClass> action)
    {
        action(this);
        ScriptClass[] children = _subclasses.Snapshot();
        if (children.Length == 0)
            return;
        var family = new List<ScriptClass>(children);
        for (int i = 0; i < family.Count; i++)
        {
            action(family[i]);
            family.AddRange(family[i]._subclasses.Snapshot());
        }
    }
}
