using System.Collections;

namespace Ferite.Hosting;

/// <summary>The storage of a scope that a ferite engine made: the program's own globals, so nothing needs copying.</summary>
internal sealed class GlobalsDictionary(ScriptProgram program) : IDictionary<string, object?>
{
    public ICollection<string> Keys => program.Globals.OwnNames();

    public ICollection<object?> Values => [.. this.Select(variable => variable.Value)];

    public int Count => Keys.Count;

    public bool IsReadOnly => false;

    public object? this[string key]
    {
        get => TryGetValue(key, out object? value) ? value : throw new KeyNotFoundException($"The scope has no variable '{key}'.");
        set => program.Globals.SetFromHost(key, Boundary.FromObject(value));
    }

    public bool TryGetValue(string key, out object? value)
    {
        Value found = program.Globals.PeekOwn(key);
        value = found.IsMarker ? null : Boundary.ToObject(program, found);
        return !found.IsMarker;
    }

    public bool ContainsKey(string key) => !program.Globals.PeekOwn(key).IsMarker;

    public void Add(string key, object? value) => this[key] = value;

    public void Add(KeyValuePair<string, object?> item) => this[item.Key] = item.Value;

    public bool Remove(string key)
    {
        bool existed = ContainsKey(key);
        if (existed)
            program.Globals.Forget(key);
        return existed;
    }

    public bool Remove(KeyValuePair<string, object?> item) => Contains(item) && Remove(item.Key);

    public void Clear() => program.Globals.OwnNames().ForEach(program.Globals.Forget);

    public bool Contains(KeyValuePair<string, object?> item) => TryGetValue(item.Key, out object? value) && Equals(value, item.Value);

    public void CopyTo(KeyValuePair<string, object?>[] array, int arrayIndex)
    {
        foreach (KeyValuePair<string, object?> variable in this)
            array[arrayIndex++] = variable;
    }

    public IEnumerator<KeyValuePair<string, object?>> GetEnumerator()
    {
        foreach (string name in Keys)
        {
            if (TryGetValue(name, out object? value))
                yield return new(name, value);
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
