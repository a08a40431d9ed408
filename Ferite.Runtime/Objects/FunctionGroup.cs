namespace Ferite.Runtime.Objects;

/// <summary>The overloads of a top-level function. Declaring another makes a new group.</summary>
internal sealed class FunctionGroup : SlotHolder
{
    public FunctionGroup(string name, FunctionGroup? earlier, ScriptFunction added)
    {
        Name = name;
        Functions = MemberTable.WithOverload(earlier?.Functions ?? [], added);
        Slots = Functions;
        First = FunctionAt(0);
        foreach (Function function in Functions)
            Shape = Mix(Shape, ((ScriptFunction)function).Code.Identity);
    }

    public string Name { get; }

    public Function[] Functions { get; }

    public ScriptFunction First { get; }

    public ScriptProgram Program => First.Program;

    public override string ToString() => $"<function '{Name}'>";
}
