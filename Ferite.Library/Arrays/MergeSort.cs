namespace Ferite.Library.Arrays;

/// <summary>
/// A stable sort. It makes few comparisons, which may be script calls, and its bounds never depend on their answers,
/// so a block that contradicts itself still gets every element back.
/// </summary>
internal static class MergeSort
{
    /// <summary>The positions below <paramref name="count"/>, in sorted order.</summary>
    public static int[] Order<TOrder>(int count, TOrder order)
        where TOrder : struct, IOrder
    {
        int[] positions = [.. Enumerable.Range(0, count)];
        if (count > 1)
            Sort(positions, new int[count / 2], in order);
        return positions;
    }

    private static void Sort<TOrder>(Span<int> positions, int[] spare, in TOrder order)
        where TOrder : struct, IOrder
    {
        int middle = positions.Length / 2;
        if (middle > 1)
            Sort(positions[..middle], spare, in order);
        if (positions.Length - middle > 1)
            Sort(positions[middle..], spare, in order);
        positions[..middle].CopyTo(spare);
        for (int left = 0, right = middle, next = 0; left < middle; next++)
        {
            Pacing.Step(next);
            bool takesRight = right < positions.Length && order.IsGreater(spare[left], positions[right]);
            positions[next] = takesRight ? positions[right++] : spare[left++];
        }
    }
}
