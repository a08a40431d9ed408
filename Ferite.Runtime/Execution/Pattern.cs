using PCRE;

namespace Ferite.Runtime.Execution;

/// <summary>A regular expression. PCRE interprets it at first, and compiles it to machine code once it is hot.</summary>
internal sealed class Pattern
{
    private const int MatchesBeforeJit = 200;

    private readonly string _text;
    private readonly PcreOptions _options;
    private readonly PcreRegex _interpreted;
    private PcreRegex? _compiled;
    private BoundedSearch? _bounded;
    private int _matches;

    /// <summary>Raises if the pattern or one of the flags <c>x s m i A D</c> is not valid.</summary>
    public Pattern(string text, string flags)
    {
        _text = text;
        foreach (char flag in flags)
            _options |= OptionFor(flag);
        try
        {
            _interpreted = new PcreRegex(text, _options);
        }
        catch (PcreException failure)
        {
            throw Errors.Fail($"bad regular expression: {failure.Message}");
        }
    }

    public int GroupCount => _interpreted.PatternInfo.CaptureCount;

    /// <summary>By group number; null for a group with no name.</summary>
    public string?[] GroupNames => field ??= FindGroupNames();

    /// <summary>The first match at or after a position, or null.</summary>
    public PcreMatch? Match(string subject, int start, bool isEmptyAllowedAtStart = true)
    {
        PcreMatchOptions options = isEmptyAllowedAtStart ? PcreMatchOptions.None : PcreMatchOptions.NotEmptyAtStart;

        // PCRE would check the rest of the subject for valid UTF-16 on every search.
        if (start > 0)
            options |= PcreMatchOptions.NoUtfCheck;
        if (_compiled is null && ++_matches >= MatchesBeforeJit)
            _compiled = new PcreRegex(_text, _options | PcreOptions.Compiled);
        try
        {
            PcreMatch match = Search(subject, start, options);
            return match.Success ? match : null;
        }
        catch (PcreException failure)
        {
            throw Errors.Fail($"the regular expression could not be matched: {failure.Message}");
        }
    }

    /// <summary>Every match, left to right.</summary>
    public IEnumerable<PcreMatch> Matches(string subject)
    {
        for (PcreMatch? match = Match(subject, 0); match is not null; match = Match(subject, match.EndIndex, match.Length > 0))
        {
            ScriptThread.PollCurrent();
            yield return match;
        }
    }

    /// <summary>PCRE refuses lone surrogates, which stand for bytes. Search a stand-in of the same length instead.</summary>
    public static string Searchable(string subject)
    {
        if (!subject.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF'))
            return subject;
        char[] characters = subject.ToCharArray();
        for (int i = 0; i < characters.Length; i++)
        {
            if (char.IsSurrogatePair(subject, i))
                i++;
            else if (char.IsSurrogate(characters[i]))
                characters[i] = ByteText.IsEscape(characters[i]) ? (char)(byte)characters[i] : '\uFFFD';
        }

        return new string(characters);
    }

    /// <summary>The text of a group in the real subject; empty if the group took no part.</summary>
    public static string Group(string subject, PcreMatch match, int group) =>
        group <= match.CaptureCount && match[group] is { Success: true } found ? subject.Substring(found.Index, found.Length) : "";

    private static PcreOptions OptionFor(char flag) => flag switch
    {
        'x' => PcreOptions.Extended,
        's' => PcreOptions.DotAll,
        'm' => PcreOptions.MultiLine,
        'i' => PcreOptions.Caseless,
        'A' => PcreOptions.Anchored,
        'D' => PcreOptions.DollarEndOnly,
        'g' or 'e' or 'o' => PcreOptions.None,
        _ => throw Errors.Fail($"'{flag}' is not a regular expression flag"),
    };

    private string?[] FindGroupNames()
    {
        string?[] names = new string?[GroupCount + 1];
        foreach (string name in _interpreted.PatternInfo.GroupNames)
        {
            foreach (int group in _interpreted.PatternInfo.GetGroupIndexesByName(name))
                names[group] = name;
        }

        return names;
    }

    private PcreMatch Search(string subject, int start, PcreMatchOptions options)
    {
        if (ScriptThread.Limited is { } thread)
            return (_bounded ??= new BoundedSearch(_text, _options)).Match(thread, _compiled ?? _interpreted, subject, start, options);
        try
        {
            return (_compiled ?? _interpreted).Match(subject, start, options);
        }
        catch (PcreException failure) when (failure.ErrorCode == PcreErrorCode.JitStackLimit)
        {
            // Compiled patterns backtrack on a small stack; the interpreter uses the heap.
            return _interpreted.Match(subject, start, options);
        }
    }
}
