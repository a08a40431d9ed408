namespace Ferite.Runtime.Objects;

internal class Namespace : Container
{
    // The first shape differs from that of any class or function.
    private const long EmptyShape = 0x2545F4914F6CDD1D;

    public Namespace(ScriptProgram program, string name, Namespace? enclosing)
        : base(program, name, enclosing) => Shape = enclosing is null ? ~EmptyShape : EmptyShape;

    /// <summary>Adds the members of a C# class.</summary>
    public void AddNative(NativeType native)
    {
        Statics.AddNative(native.Statics);
        Changed(native.Identity);
    }

    public override string ToString() => $"<namespace '{Name}'>";
}
