namespace Ferite.Library.Arrays;

/// <summary>A stable sort in linear time for values that are all integers or all reals.</summary>
internal static class RadixSort
{
    /// <summary>Below this, clearing the counts costs more than merging does.</summary>
    public const int WorthwhileCount = 512;

    private const int DigitBits = 11;
    private const int DigitMask = (1 << DigitBits) - 1;
    private const ulong SignBit = 1UL << 63;

    /// <summary>The positions of the values, in sorted order.</summary>
    public static int[] Order(Value[] values)
    {
        ulong[] ranks = new ulong[values.Length];
        ulong lowest = ulong.MaxValue;
        ulong highest = 0;
        for (int i = 0; i < ranks.Length; i++)
        {
            Pacing.Step(i);
            ranks[i] = Rank(values[i]);
            lowest = Math.Min(lowest, ranks[i]);
            highest = Math.Max(highest, ranks[i]);
        }

        int[] positions = [.. Enumerable.Range(0, ranks.Length)];
        ulong[] nextRanks = new ulong[ranks.Length];
        int[] nextPositions = new int[ranks.Length];
        for (int shift = 0; shift < 64 && (highest - lowest) >> shift != 0; shift += DigitBits)
        {
            int[] starts = DigitStarts(ranks, lowest, shift);
            for (int i = 0; i < ranks.Length; i++)
            {
                Pacing.Step(i);
                int target = starts[Digit(ranks[i] - lowest, shift)]++;
                nextRanks[target] = ranks[i];
                nextPositions[target] = positions[i];
            }

            (ranks, nextRanks, positions, nextPositions) = (nextRanks, ranks, nextPositions, positions);
        }

        return positions;
    }

    private static int[] DigitStarts(ulong[] ranks, ulong lowest, int shift)
    {
        int[] starts = new int[DigitMask + 2];
        foreach (ulong rank in ranks)
            starts[Digit(rank - lowest, shift) + 1]++;
        for (int digit = 1; digit < starts.Length; digit++)
            starts[digit] += starts[digit - 1];
        return starts;
    }

    private static int Digit(ulong rank, int shift) => (int)(rank >> shift) & DigitMask;

    /// <summary>An unsigned integer that orders as the number does, with NaN first and both zeros equal.</summary>
    private static ulong Rank(Value number) =>
        number.IsInteger ? (ulong)number.Bits ^ SignBit
        : double.IsNaN(number.RealBits) ? 0
        : number.RealBits < 0 ? ~(ulong)number.Bits
        : (ulong)number.Bits | SignBit;
}
