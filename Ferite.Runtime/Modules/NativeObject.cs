namespace Ferite.Runtime.Modules;

/// <summary>
/// The base of C# classes that scripts use as ferite classes. Each ferite instance has one as its peer, made with
/// the parameterless C# constructor before the ferite constructor (a function named <c>constructor</c>) runs.
/// </summary>
internal abstract class NativeObject
{
    private Instance? _self;

    /// <summary>The ferite object. Call methods through it where a script's subclass may override them.</summary>
    public Instance Self => _self ?? throw new InvalidOperationException("The peer has no ferite object yet.");

    public void Attach(Instance instance) => _self = instance;

    /// <summary>The ferite object, made now if this peer was created in C#.</summary>
    public Value ToValue(Frame frame) => Value.Of(_self ?? frame.Program.Modules.ClassOf(GetType()).Allocate(frame, this));

    /// <summary>The peer for <c>copy()</c>, or null for a new one.</summary>
    public virtual NativeObject? CopyPeer() => null;
}
