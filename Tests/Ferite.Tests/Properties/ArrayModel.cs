using System.Collections.Immutable;
using System.Globalization;

namespace Ferite.Tests.Properties;

/// <summary>An array as a list that never changes, so nothing can be shared by mistake. A value is an int, a double, a bool or another model.</summary>
internal sealed class ArrayModel(ImmutableList<(string Key, object Value)> elements)
{
    public static ArrayModel Empty { get; } = new([]);

    public int Count => elements.Count;

    /// <summary>The number of values at all depths.</summary>
    public int Weight => elements.Sum(element => 1 + ((element.Value as ArrayModel)?.Weight ?? 0));

    public object this[int position] => elements[position].Value;

    public string KeyAt(int position) => elements[position].Key;

    public int PositionOf(string key) => elements.FindIndex(element => element.Key == key);

    public ArrayModel Insert(int position, object value, string key = null) => new(elements.Insert(position, (key, value)));

    public ArrayModel Add(object value, string key = null) => Insert(Count, value, key);

    public ArrayModel Set(int position, object value) => new(elements.SetItem(position, (KeyAt(position), value)));

    public ArrayModel Remove(int position) => new(elements.RemoveAt(position));

    public ArrayModel Slice(int first, int last) =>
        new([.. Enumerable.Range(0, Math.Abs(last - first) + 1).Select(step => ((string)null, this[first <= last ? first + step : first - step]))]);

    public ArrayModel Get(IEnumerable<int> path) => path.Aggregate(this, (outer, position) => (ArrayModel)outer[position]);

    public ArrayModel Replace(int[] path, ArrayModel inner) => path is [int first, .. int[] rest] ? Set(first, ((ArrayModel)this[first]).Replace(rest, inner)) : inner;

    /// <summary>As the language prints it, which is also a way to write it.</summary>
    public static string Print(object value) => value switch
    {
        double real => real.ToString("F6", CultureInfo.InvariantCulture),
        bool truth => truth ? "true" : "false",
        _ => value.ToString(),
    };

    public override string ToString() => $"[{string.Join(",", elements.Select(element => element.Key is null ? $" {Print(element.Value)}" : $" '{element.Key}' => {Print(element.Value)}"))} ]";
}
