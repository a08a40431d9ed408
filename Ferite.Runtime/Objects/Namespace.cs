namespace Ferite.Runtime.Objects;

internal class Namespace(ScriptProgram program, string name, Namespace? enclosing) : Container(program, name, enclosing)
{
    /// <summary>Adds the members of a C# class.</summary>
    public void AddNative(NativeType native)
    {
        Statics.AddNative(native.Statics);
        Changed(native.Identity);
    }

    public override string ToString() => $"<namespace '{Name}'>";
}
