using PCRE;

namespace Ferite.Runtime.Patterns;

/// <summary>Steps through the matches in a subject, left to right. Each step overwrites <see cref="Current"/>.</summary>
internal struct MatchCursor(Pattern pattern, string subject)
{
    private readonly string _searchable = Pattern.Searchable(subject);
    private readonly int[] _bounds = new int[2 * (pattern.GroupCount + 1)];
    private readonly ScriptThread? _limited = ScriptThread.Limited;
    private bool _hasMatched;

    public readonly PatternMatch Current => new(subject, _bounds);

    public readonly MatchCursor GetEnumerator() => this;

    public bool MoveNext()
    {
        _limited?.Poll();

        // What Searchable gives is valid, and PCRE would check all the rest of it again at each step.
        PcreMatchOptions options = PcreMatchOptions.NoUtfCheck | (_hasMatched && _bounds[0] >= _bounds[1] ? PcreMatchOptions.NotEmptyAtStart : 0);
        return _hasMatched = pattern.TryMatch(_limited, new SearchStep(_searchable, _bounds[1], options, _bounds));
    }
}
