using System.Text;
using Ferite.Library.Texts;

namespace Ferite.Library.Arrays;

/// <summary>The functions that visit each element. A block sees the array as it was when the call began.</summary>
internal static class ArrayIteration
{
    /// <summary>Delivers each element, and stops when the block gives false, 0 or null. Tells whether it reached the end.</summary>
    [FeriteFunction]
    public static bool Each(Frame frame, Block block, ArrayValue a)
    {
        using ArrayLoan loan = a.Lend();
        for (int i = 0; block.IsGiven && i < a.Count; i++)
        {
            Pacing.Step(i);
            if (!block.Continues(frame, a[i]))
                return false;
        }

        return true;
    }

    /// <summary>Like <c>each</c>, but delivers the element and its position.</summary>
    [FeriteFunction]
    public static bool EachWithIndex(Frame frame, Block block, ArrayValue a)
    {
        using ArrayLoan loan = a.Lend();
        for (int i = 0; block.IsGiven && i < a.Count; i++)
        {
            Pacing.Step(i);
            if (!block.Continues(frame, a[i], (long)i))
                return false;
        }

        return true;
    }

    /// <summary>Like <c>each</c>, but delivers the key and the value of each element that has a key.</summary>
    [FeriteFunction]
    public static bool Map(Frame frame, Block block, ArrayValue a)
    {
        using ArrayLoan loan = a.Lend();
        for (int i = 0; block.IsGiven && i < a.Count; i++)
        {
            Pacing.Step(i);
            if (a.KeyAt(i) is { } key && !block.Continues(frame, key, a[i]))
                return false;
        }

        return true;
    }

    /// <summary>A new array, without keys, of what the block gives for each element; empty if there is no block.</summary>
    [FeriteFunction]
    public static ArrayValue Process(Frame frame, Block block, ArrayValue a)
    {
        using ArrayLoan loan = a.Lend();
        var results = new ArrayValue(block.IsGiven ? a.Count : 0);
        for (int i = 0; block.IsGiven && i < a.Count; i++)
        {
            Pacing.Step(i);
            results.Add(block.Deliver(frame, a[i]));
        }

        return results;
    }

    /// <summary>The text of each element, or of what a block makes of it, with a separator between.</summary>
    [FeriteFunction]
    public static string Join(Frame frame, Block block, ArrayValue a, string separator)
    {
        using ArrayLoan loan = a.Lend();
        var text = new StringBuilder();
        for (int i = 0; i < a.Count; i++)
        {
            Pacing.Step(i);
            if (i > 0)
                text.AppendText(separator);
            text.AppendValue(frame, block.IsGiven ? block.Deliver(frame, a[i]) : a[i]);
        }

        return text.ToString();
    }

    /// <summary>Like <c>join</c>, but ignores any block.</summary>
    [FeriteFunction("__join")]
    public static string JoinPlain(Frame frame, ArrayValue a, string separator) => Join(frame, default, a, separator);
}
