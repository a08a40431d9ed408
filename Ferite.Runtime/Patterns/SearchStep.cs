using PCRE;

namespace Ferite.Runtime.Patterns;

/// <summary>One search from a position, and where the bounds of the groups go if it succeeds.</summary>
internal readonly record struct SearchStep(string Subject, int Start, PcreMatchOptions Options, int[] Bounds)
{
    public bool Take(PcreRefMatch match)
    {
        if (!match.Success)
            return false;
        for (int group = 0; 2 * group < Bounds.Length; group++)
        {
            PcreRefGroup found = match[group];
            (Bounds[2 * group], Bounds[2 * group + 1]) = found.Success ? (found.Index, found.EndIndex) : (-1, -1);
        }

        return true;
    }
}
