using System.Collections;

namespace Ferite.Runtime.Interop;

/// <summary>What scripts can do with any <see cref="IEnumerable"/>.</summary>
internal static class ForeignCollections
{
    /// <summary>A copy as a ferite array. A dictionary keeps its keys, as text.</summary>
    public static ArrayValue ToArray(IEnumerable source)
    {
        var array = new ArrayValue();
        foreach (object? item in Entries(source) ?? source)
        {
            ScriptThread.PollCurrent();
            if (item is DictionaryEntry entry)
                array.Set(Convert.ToString(entry.Key, System.Globalization.CultureInfo.InvariantCulture) ?? "", Boundary.FromObject(entry.Value));
            else
                array.Add(Boundary.FromObject(item));
        }

        return array;
    }

    /// <summary>As <c>Array.each</c>. A block with two parameters gets a dictionary's keys and values.</summary>
    public static bool Each(Frame frame, IEnumerable source, Block block)
    {
        if (!block.IsGiven)
            return true;
        IEnumerable? entries = block.Target is Closure { Code.Signature.Parameters.Length: 2 } ? Entries(source) : null;
        bool takesItem = block.Target is not Closure { Code.Signature: { Parameters.Length: 0, IsVariadic: false } };
        foreach (object? item in entries ?? source)
        {
            frame.Poll();
            bool continues = entries is not null && item is DictionaryEntry entry
                ? block.Continues(frame, Boundary.FromObject(entry.Key), Boundary.FromObject(entry.Value))
                : takesItem ? block.Continues(frame, Boundary.FromObject(item)) : block.Continues(frame);
            if (!continues)
                return false;
        }

        return true;
    }

    private static IEnumerable? Entries(IEnumerable source) => source switch
    {
        IDictionary dictionary => EntriesOf(dictionary),
        IEnumerable<KeyValuePair<string, object?>> pairs => pairs.Select(pair => new DictionaryEntry(pair.Key, pair.Value)),
        _ => null,
    };

    private static IEnumerable<DictionaryEntry> EntriesOf(IDictionary dictionary)
    {
        for (IDictionaryEnumerator entries = dictionary.GetEnumerator(); entries.MoveNext();)
            yield return new DictionaryEntry(entries.Key, entries.Value);
    }
}
