namespace Ferite.Library.Arrays;

/// <summary>The functions that work by key.</summary>
internal static class ArrayKeys
{
    /// <summary>The keys, in the order of their elements.</summary>
    [FeriteFunction]
    public static ArrayValue Keys(ArrayValue a)
    {
        var keys = new ArrayValue(a.HasKeys ? a.Count : 0);
        for (int i = 0; a.HasKeys && i < a.Count; i++)
        {
            Pacing.Step(i);
            if (a.KeyAt(i) is { } key)
                keys.Add(key);
        }

        return keys;
    }

    /// <summary>Whether an element has this key.</summary>
    [FeriteFunction]
    public static bool KeyExists(ArrayValue a, string key) => a.IndexOf(key) >= 0;

    /// <summary>The position of the element with a key, or -1.</summary>
    [FeriteFunction]
    public static long GetIndex(ArrayValue a, string key) => a.PositionOf(key);

    /// <summary>The key of the element at a position; empty if it has no key or there is no such element.</summary>
    [FeriteFunction]
    public static string GetName(ArrayValue a, long position) =>
        position >= -a.Count && position < a.Count ? a.KeyAt((int)(position < 0 ? position + a.Count : position)) ?? "" : "";

    /// <summary>
    /// Pairs keys with values by position, as far as the shorter array goes. A pair whose key is not a string is left
    /// out, and a repeated key takes its last value.
    /// </summary>
    [FeriteFunction]
    public static ArrayValue Combine(ArrayValue keys, ArrayValue values)
    {
        var pairs = new ArrayValue();
        for (int i = 0; i < Math.Min(keys.Count, values.Count); i++)
        {
            Pacing.Step(i);
            Pacing.Scan(keys[i]);
            if (keys[i] is { IsString: true } key)
                pairs.Set(key.AsString, values[i]);
        }

        return pairs;
    }

    /// <summary>The keyed elements of <c>a</c> whose keys <c>b</c> also has.</summary>
    [FeriteFunction]
    public static ArrayValue Intersect(ArrayValue a, ArrayValue b) => CopyKeyed(a, new ArrayValue(), key => KeyExists(b, key));

    /// <summary>The keyed elements of <c>a</c> whose keys <c>b</c> lacks.</summary>
    [FeriteFunction]
    public static ArrayValue Subtract(ArrayValue a, ArrayValue b) => CopyKeyed(a, new ArrayValue(), key => !KeyExists(b, key));

    /// <summary>The keyed elements of <c>b</c> and then of <c>a</c>. Where both have a key, the value is that of <c>a</c>.</summary>
    [FeriteFunction]
    public static ArrayValue Union(ArrayValue a, ArrayValue b) => CopyKeyed(a, CopyKeyed(b, new ArrayValue(), _ => true), _ => true);

    /// <summary>
    /// Follows a list of keys through nested arrays, making those that are missing, and stores a value of any type
    /// under the last key, at the end of its array. Raises if something on the way is not an array.
    /// </summary>
    [FeriteFunction]
    public static void SetPath(Frame frame, [Changed] ArrayValue a, ArrayValue path, Value value)
    {
        // The value may be one of the arrays on the path, which must then be copied before it is changed.
        using ArrayLoan loan = (value.Ref as ArrayValue ?? ArrayValue.Empty).Lend();
        if (KeysOf(frame, path) is not [.. var branches, var leaf])
            return;
        foreach (string key in branches)
        {
            frame.Poll();
            if (!KeyExists(a, key))
                a.Add(key, new ArrayValue());
            a = Indexing.WritableElement(a, key);
        }

        a.Remove(leaf);
        a.Add(leaf, value);
    }

    /// <summary>The value that a list of keys leads to through nested arrays; void if there is none.</summary>
    [FeriteFunction]
    public static Value GetPath(Frame frame, ArrayValue a, ArrayValue path) => Follow(a, KeysOf(frame, path));

    /// <summary>For debugging: prints each key with its string, or with the type of any other value.</summary>
    [FeriteFunction("_print")]
    public static void PrintKeyed(Frame frame, ArrayValue a)
    {
        for (int i = 0; i < a.Count; i++)
        {
            frame.Poll();
            if (a.KeyAt(i) is { } key)
                frame.Program.Engine.Output.Write($"['{key}'] = " + (a[i].IsString ? $"'{a[i].AsString}'" : $"<ferite {a[i].TypeName}>"), endLine: true);
        }
    }

    public static Value Follow(ArrayValue root, string[] keys)
    {
        Value found = keys.Length == 0 ? Value.Void : root;
        foreach (string key in keys)
        {
            if (found.Ref is not ArrayValue branch)
                return Value.Void;
            ScriptThread.PollCurrent();
            found = branch.Get(key);
        }

        return found;
    }

    private static string[] KeysOf(Frame frame, ArrayValue path) => Array.ConvertAll(path.ToValues(), step => Indexing.Key(frame, step));

    private static ArrayValue CopyKeyed(ArrayValue source, ArrayValue target, Func<string, bool> isWanted)
    {
        for (int i = 0; i < source.Count; i++)
        {
            Pacing.Step(i);
            string? key = source.KeyAt(i);
            Pacing.Scan(key?.Length ?? 0);
            if (key is not null && isWanted(key))
                target.Set(key, source[i]);
        }

        return target;
    }
}
