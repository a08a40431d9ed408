using System.Runtime.CompilerServices;

namespace Ferite.Library.Arrays;

/// <summary>Functions on arrays. Each can also be called as a method of its first argument: <c>a.size()</c>.</summary>
internal static class ArrayModule
{
    public static ModuleDefinition Definition => new("array", [], new Export("Array", typeof(ArrayModule)));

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
    public static Value Pop([Changed] ArrayValue a) => a.Count == 0 ? Value.Void : a.RemoveAt(a.Count - 1);

    /// <summary>The keys, in the order of their elements.</summary>
    [FeriteFunction]
    public static ArrayValue Keys(ArrayValue a) => ArrayValue.From(Enumerable.Range(0, a.Count).Select(a.KeyAt).OfType<string>());

    /// <summary>Whether an element has this key.</summary>
    [FeriteFunction]
    public static bool KeyExists(ArrayValue a, string key) => a.IndexOf(key) >= 0;

    /// <summary>Delivers each element, and stops when the block gives false or null. Tells whether it reached the end.</summary>
    [FeriteFunction]
    public static bool Each(Frame frame, Block block, ArrayValue a)
    {
        using ArrayLoan loan = a.Lend();
        for (int i = 0; block.IsGiven && i < a.Count; i++)
        {
            if (!block.Continues(frame, a[i]))
                return false;
        }

        return true;
    }

    /// <summary>The text of each element, or of what a block makes of it, with a separator between.</summary>
    [FeriteFunction]
    public static Value Join(Frame frame, Block block, ArrayValue a, string separator)
    {
        using ArrayLoan loan = a.Lend();
        Value text = "";
        for (int i = 0; i < a.Count; i++)
            text = Strings.Append(frame, i == 0 ? text : Strings.Concat(text, separator), block.IsGiven ? block.Deliver(frame, a[i]) : a[i]);
        return text;
    }
}
