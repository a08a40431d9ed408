using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Serialization;

/// <summary>Makes the value that a balanced list of records describes.</summary>
/// <param name="frame">The caller.</param>
/// <param name="objects">The objects made so far, by id.</param>
/// <param name="runsConstructors">Whether a new object's constructor without parameters is called.</param>
internal sealed class Rebuilder(Frame frame, ArrayValue objects, bool runsConstructors)
{
    private readonly Dictionary<string, (ScriptClass Class, StoredAttribute[] Attributes)> _classes = [];

    public Value Rebuild(List<Record> records)
    {
        var open = new Stack<Holder>();
        Value value = Value.Void;
        foreach (Record record in records)
        {
            frame.Poll();
            if (record.Kind is RecordKind.Array or RecordKind.Object)
            {
                open.Push(record.Kind == RecordKind.Array ? new Holder(record.Name, new ArrayValue(), []) : NewObject(record));
                continue;
            }

            string? name = record.Name;
            if (record.Kind == RecordKind.End)
                (name, value, _) = open.Pop();
            else
                value = Leaf(record);
            if (open.TryPeek(out Holder? parent))
                Store(parent, name, value);
        }

        return value;
    }

    public void WakeObjects()
    {
        for (int i = objects.Count - 1; i >= 0; i--)
            Dispatch.TryCall(frame, (Instance)objects[i].Ref!, "serializeWakeup", [], out _);
    }

    private Value Leaf(Record record) => record.Kind switch
    {
        RecordKind.Reference => objects.TryGet(record.Id!, out Value known) ? known : throw Record.Damaged($"it refers to object {record.Id}, which it has not defined"),
        RecordKind.Class => Value.Of(Locate<ScriptClass>(record.Value.AsString, "class")),
        RecordKind.Namespace => Value.Of(Locate<Namespace>(record.Value.AsString, "namespace")),
        _ => record.Value,
    };

    private Holder NewObject(Record record)
    {
        string className = record.Value.AsString;
        if (!_classes.TryGetValue(className, out (ScriptClass Class, StoredAttribute[] Attributes) known))
        {
            ScriptClass found = Locate<ScriptClass>(className, "class");
            if (found.Kind is ClassKind.Abstract or ClassKind.Protocol)
                throw Errors.Fail($"the serialized data holds an object of {className}, which cannot have objects");
            _classes[className] = known = (found, StoredAttribute.Of(found));
        }

        Instance instance = known.Class.Allocate(frame);
        if (runsConstructors)
            Dispatch.TryCall(frame, instance, "constructor", [], out _);
        if (record.Id is not null)
            objects.Set(record.Id, Value.Of(instance));
        return new Holder(record.Name, Value.Of(instance), [.. known.Attributes]);
    }

    private void Store(Holder holder, string? name, Value value)
    {
        if (holder.Value.Ref is ArrayValue array)
        {
            if (name is null)
                array.Add(value);
            else
                array.Set(name, value);
        }
        else if (holder.Unfilled.FindIndex(attribute => attribute.Name == name) is >= 0 and int index)
        {
            // An attribute that the class no longer has is passed over, so old data outlives a change of the class.
            holder.Unfilled[index].Restore(frame, (Instance)holder.Value.Ref!, value);
            holder.Unfilled.RemoveAt(index);
        }
    }

    private T Locate<T>(string fullName, string noun)
        where T : Container =>
        QualifiedNames.Find(frame, fullName) as T ?? throw Errors.Fail($"the serialized data needs the {noun} '{fullName}', which this program does not have");

    private sealed record Holder(string? Name, Value Value, List<StoredAttribute> Unfilled);
}
