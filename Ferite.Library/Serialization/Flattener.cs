using System.Globalization;
using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Serialization;

/// <summary>Lists a value and all that it reaches as records.</summary>
internal sealed class Flattener(Frame frame)
{
    private readonly List<Record> _records = [];
    private readonly Dictionary<Instance, string> _ids = [];
    private readonly Dictionary<ScriptClass, StoredAttribute[]> _attributes = [];
    private readonly Stack<IEnumerator<(string? Name, Value Value)>> _open = [];

    public static List<Record> Flatten(Frame frame, Value value) => new Flattener(frame).Walk(value);

    private static IEnumerable<(string?, Value)> ElementsOf(ArrayValue array)
    {
        // A serializeSleep further down may write to the variable that holds the array.
        array.Share();
        for (int i = 0; i < array.Count; i++)
            yield return (array.KeyAt(i), array[i]);
    }

    private List<Record> Walk(Value root)
    {
        Visit(null, root);
        while (_open.TryPeek(out IEnumerator<(string? Name, Value Value)>? members))
        {
            frame.Poll();
            if (members.MoveNext())
            {
                Visit(members.Current.Name, members.Current.Value);
            }
            else
            {
                _open.Pop();
                _records.Add(new Record(RecordKind.End));
            }
        }

        return _records;
    }

    private void Visit(string? name, Value value)
    {
        switch (value.Ref)
        {
            case ArrayValue array:
                _records.Add(new Record(RecordKind.Array, name));
                _open.Push(ElementsOf(array).GetEnumerator());
                break;
            case Instance instance when _ids.TryGetValue(instance, out string? id):
                _records.Add(new Record(RecordKind.Reference, name, Id: id));
                break;
            case Instance instance:
                string newId = (_ids.Count + 1).ToString(CultureInfo.InvariantCulture);
                _ids[instance] = newId;
                Dispatch.TryCall(frame, instance, "serializeSleep", [], out _);
                _records.Add(new Record(RecordKind.Object, name, instance.Class.FullName, newId));
                _open.Push(AttributesOf(instance).GetEnumerator());
                break;
            case Container container:
                _records.Add(new Record(container is ScriptClass ? RecordKind.Class : RecordKind.Namespace, name, container.FullName));
                break;
            default:
                if (value.Is(Kinds.Closure | Kinds.Function | Kinds.Foreign))
                    throw Errors.Fail($"cannot serialize {Errors.Describe(value)}" + (name is null ? "" : $", which '{name}' holds"));
                _records.Add(new Record(RecordKind.Scalar, name, value));
                break;
        }
    }

    private IEnumerable<(string?, Value)> AttributesOf(Instance instance)
    {
        if (!_attributes.TryGetValue(instance.Class, out StoredAttribute[]? attributes))
            _attributes[instance.Class] = attributes = StoredAttribute.Of(instance.Class);
        foreach (StoredAttribute attribute in attributes)
            yield return (attribute.Name, attribute.Read(frame, instance));
    }
}
