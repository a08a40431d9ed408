namespace Ferite.Runtime.Objects;

/// <summary>A named variable of a class, its instances or a namespace.</summary>
internal abstract class Member
{
    public Access Access { get; init; }

    /// <summary>Where the member is kept, given the container that declares it and the value it was reached through.</summary>
    public abstract Reference Locate(Container owner, Value receiver, string name);

    public virtual Value Get(Frame frame, Container owner, Value receiver) => Locate(owner, receiver, "").Get(frame);
}
