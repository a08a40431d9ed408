namespace Ferite.Runtime.Patterns;

/// <summary>Where the groups of a match lie. Their text is cut out only when someone asks for it.</summary>
/// <param name="subject">The text that was searched.</param>
/// <param name="bounds">The start and end of each group in turn, from the whole match on; -1 for a group that took no part.</param>
internal readonly struct PatternMatch(string subject, int[] bounds)
{
    public int Start => bounds[0];

    public int End => bounds[1];

    /// <summary>How many groups the pattern has, the whole match aside.</summary>
    public int GroupCount => bounds.Length / 2 - 1;

    public bool TookPart(int group) => group <= GroupCount && bounds[2 * group] >= 0;

    /// <summary>Empty if the group took no part or does not exist.</summary>
    public ReadOnlySpan<char> this[int group] => TookPart(group) ? subject.AsSpan(bounds[2 * group], Math.Max(0, bounds[2 * group + 1] - bounds[2 * group])) : default;

    /// <summary>A copy that the search's next step will not change.</summary>
    public PatternMatch Keep() => new(subject, bounds.AsSpan().ToArray());
}
