using System.Collections;
using Microsoft.Scripting;
using Microsoft.Scripting.Runtime;

namespace Ferite.Runtime.Interop.Dynamic;

/// <summary>What Python code expects of a list or a dict, beyond what it finds in an array's .NET interfaces.</summary>
internal static class PythonArrays
{
    /// <summary>A method of list or dict as a delegate, or null.</summary>
    public static Delegate? Method(FeriteArray array, string name) => name switch
    {
        "append" => new Action<object?>(array.Add),
        "keys" => new Func<string[]>(() => [.. array.Keys]),
        "values" => new Func<object?[]>(() => [.. array]),
        "items" => new Func<object?[][]>(() => [.. array.Keys.Select(key => new[] { key, array[key] })]),
        "get" => new Getter((key, fallback) => array.ContainsKey(key) ? array[key] : fallback),
        _ => null,
    };

    /// <summary>The elements from a start up to but not including a stop. Negative bounds count from the end, and none is out of range.</summary>
    public static ArrayValue Slice(ArrayValue array, ISlice slice)
    {
        long step = slice.Step is null ? 1 : Integer(slice.Step);
        ArgumentOutOfRangeException.ThrowIfZero(step);
        (long low, long high) = step > 0 ? (0, array.Count) : (-1, array.Count - 1);
        long Bound(object? given, long open) => given is null ? open : Math.Clamp(Integer(given) + (Integer(given) < 0 ? array.Count : 0), low, high);
        long stop = Bound(slice.Stop, step > 0 ? high : low);
        var elements = new ArrayValue();
        for (long i = Bound(slice.Start, step > 0 ? low : high); step > 0 ? i < stop : i > stop; i += Math.Clamp(step, int.MinValue, int.MaxValue))
            elements.Add(array[(int)i]);
        return elements;
    }

    /// <summary>Without this, Python would take the list's <c>Add</c> method for its <c>+</c>.</summary>
    public static FeriteArray Concatenate(FeriteArray array, object? other)
    {
        if (other is not ICollection more)
            throw new ArgumentTypeException("only a list can be added to an array");
        FeriteArray all = array.Copy();
        foreach (object? element in more)
            all.Add(element);
        return all;
    }

    /// <summary>Whether an array has the same elements as another, or as a list or dictionary of any language.</summary>
    public static bool AreEqual(Value left, Value right)
    {
        if (left.Ref is not ArrayValue first || right.Ref is not (ArrayValue or ICollection))
            return Comparison.AreEqual(left, right);
        StackGuard.Check();
        ArrayValue second = right.Ref as ArrayValue ?? ForeignCollections.ToArray((IEnumerable)right.Ref);
        return first.Count == second.Count && Enumerable.Range(0, first.Count).All(i => first.KeyAt(i) is { } key
            ? second.TryGet(key, out Value keyed) && AreEqual(first[i], keyed)
            : second.KeyAt(i) is null && AreEqual(first[i], second[i]));
    }

    private static long Integer(object bound) => Boundary.FromObject(bound) is { IsInteger: true } value ? value.Bits : throw new ArgumentException("The bounds of a slice must be integers.");

    public delegate object? Getter(string key, object? fallback = null);
}
