using System.Runtime.CompilerServices;
using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Reflections;

/// <summary>
/// A variable that reflection has given to single objects. It is a member of their class, so that <c>target.name</c>
/// finds it, and it acts as missing for the class's other objects.
/// </summary>
internal sealed class AddedVariable(string variableName) : Member
{
    private readonly ConditionalWeakTable<ScriptObject, Cell> _cells = [];

    public static Cell Add(ScriptObject target, string name)
    {
        lock (target.Class.Members)
        {
            if (Lookup.Search(target.Class, isStatic: false).Variable(name, out _) is not AddedVariable member)
            {
                target.Class.Members.SetVariable(name, member = new AddedVariable(name));

                // Rules hold the member itself, so no other program's class may come to have this shape.
                target.Class.Changed(Random.Shared.NextInt64());
            }

            return member._cells.GetValue(target, _ => new Cell(name, DeclaredType.Void, Value.Void));
        }
    }

    public bool IsOn(ScriptObject target) => _cells.TryGetValue(target, out _);

    public override Reference Locate(Container owner, Value receiver, string name) =>
        _cells.TryGetValue((ScriptObject)receiver.Ref!, out Cell? cell) ? cell : new Absent((ScriptObject)receiver.Ref!, variableName);

    private sealed class Absent(ScriptObject target, string name) : Reference
    {
        public override Value Read(Frame frame) => Dispatch.TryCall(frame, target, "attribute_missing", [name], out Value value) ? value : throw Missing();

        public override Value Write(Frame frame, Value value) => throw Missing();

        private FeriteException Missing() => Errors.Fail($"{Errors.Describe(Value.Of(target))} has no attribute '{name}'");
    }
}
