using System.Runtime.CompilerServices;

namespace Ferite.Library.Arrays;

/// <summary>
/// Functions on arrays. Each can also be called as a method of its first argument. Those that take
/// <c>array &amp;a</c> change the caller's variable; the rest leave their arguments as they are.
/// </summary>
/// <example>
/// array sizes = [3, 1];
/// sizes.push(2);
/// Console.println(sizes.sort().join(", "));    // 1, 2, 3
/// </example>
internal static class ArrayModule
{
    public static ModuleDefinition Definition => new(
        "array",
        [],
        new Export("Array", typeof(ArrayModule)) { IsPure = true },
        new Export("Array", typeof(ArrayKeys)) { IsPure = true },
        new Export("Array", typeof(ArrayIteration)) { IsPure = true },
        new Export("Array", typeof(ArraySorting)) { IsPure = true });

    /// <summary>The number of elements.</summary>
    [FeriteFunction]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Size(ArrayValue a) => a.Count;

    /// <summary>Adds a value at the end.</summary>
    [FeriteFunction]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Push([Changed] ArrayValue a, Value value) => a.Add(value);

    /// <summary>Removes the last element and gives it; void if the array is empty.</summary>
    [FeriteFunction]
    public static Value Pop([Changed] ArrayValue a) => a.RemoveLast();

    /// <summary>Adds a value at the front.</summary>
    [FeriteFunction]
    public static void Unshift([Changed] ArrayValue a, Value value) => a.AddFirst(value);

    /// <summary>Removes the first element and gives it; void if the array is empty.</summary>
    [FeriteFunction]
    public static Value Shift([Changed] ArrayValue a) => a.RemoveFirst();

    /// <summary>The last element; void if the array is empty.</summary>
    [FeriteFunction]
    public static Value Last(ArrayValue a) => a.Count == 0 ? Value.Void : a[a.Count - 1];

    /// <summary>Removes the element that <c>a[which]</c> names, by position or by key. Raises if there is none.</summary>
    [FeriteFunction]
    public static void Del(Frame frame, [Changed] ArrayValue a, Value which)
    {
        if (which.IsNumeric)
            a.RemoveAt(Indexing.Position(which, a.Count, "array"));
        else if (Indexing.Key(frame, which) is var key && !a.Remove(key))
            throw Errors.NoSuchKey(key);
    }

    /// <summary>Drops elements from the end, or adds void ones, until there are <c>size</c>. Raises for a negative size.</summary>
    [FeriteFunction]
    public static void Resize([Changed] ArrayValue a, long size)
    {
        if (size < 0 || size > Array.MaxLength)
            throw Errors.Fail($"an array cannot have size {size}");
        ScriptThread.Reserve((size - a.Count) * Unsafe.SizeOf<Value>());
        while (a.Count != size)
        {
            Pacing.Step(a.Count);
            if (a.Count < size)
                a.Add(Value.Void);
            else
                a.RemoveAt(a.Count - 1);
        }
    }

    /// <summary>A new array: all of <c>a</c>, then the values of <c>b</c> without their keys.</summary>
    [FeriteFunction]
    public static ArrayValue Append(ArrayValue a, ArrayValue b)
    {
        ScriptThread.Reserve(((long)a.Count + b.Count) * Unsafe.SizeOf<Value>());
        ArrayValue both = a.Copy();
        both.Release();
        for (int i = 0; i < b.Count; i++)
        {
            Pacing.Step(i);
            both.Add(b[i]);
        }

        return both;
    }

    /// <summary>The position of the first element that is <c>==</c> to a value, or -1.</summary>
    [FeriteFunction]
    public static long Find(ArrayValue a, Value value)
    {
        for (int i = 0; i < a.Count; i++)
        {
            Pacing.Step(i);
            Pacing.Scan(value);
            if (Comparison.AreEqual(a[i], value))
                return i;
        }

        return -1;
    }

    /// <summary>Whether an element has the type of a value and is <c>==</c> to it.</summary>
    [FeriteFunction]
    public static bool ValueExists(ArrayValue a, Value value)
    {
        for (int i = 0; i < a.Count; i++)
        {
            Pacing.Step(i);
            Pacing.Scan(value);
            Value element = a[i];
            if (element.IsBoolean == value.IsBoolean && Comparison.AreEqual(element, value))
                return true;
        }

        return false;
    }
}
