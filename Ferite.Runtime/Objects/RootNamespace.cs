namespace Ferite.Runtime.Objects;

/// <summary>The namespace of top-level declarations, whose members are the program's globals.</summary>
internal sealed class RootNamespace(ScriptProgram program) : Namespace(program, "", null)
{
    public override void AddFunction(string name, ScriptFunction function, long identity)
    {
        Cell cell = Program.Globals.CellFor(name);
        var group = new FunctionGroup(name, cell.Value.Ref as FunctionGroup, function);
        Program.Globals.Declare(Cell.Constant(name, Value.Of(group)));
    }

    public override Cell AddVariable(Cell cell, Access access, long identity) => Program.Globals.Declare(cell);

    public override Value Find(Frame frame, string name) => Program.Globals.Find(frame, name);
}
