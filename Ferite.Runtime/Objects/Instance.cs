using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Objects;

internal sealed class Instance(ScriptClass scriptClass, Value[] fields) : ScriptObject(scriptClass)
{
    /// <summary>By slot. Shorter than the class's layout if the class gained fields after this object was made.</summary>
    public Value[] Fields { get; private set; } = fields;

    /// <summary>The C# side of the object, if its class or an ancestor is written in C#.</summary>
    public NativeObject? Native { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Value FieldAt(Frame frame, int slot)
    {
        if ((uint)slot >= (uint)Fields.Length)
            CatchUp(frame);
        return ref Fields[slot];
    }

    private void CatchUp(Frame frame)
    {
        int known = Fields.Length;
        Value[] fields = Class.NewFields();
        Fields.CopyTo(fields, 0);
        Fields = fields;
        Class.Initialize(frame, this, known);
    }
}
