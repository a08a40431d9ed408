using PCRE;

namespace Ferite.Runtime.Patterns;

/// <summary>A regular expression. PCRE interprets it at first, and compiles it to machine code once it is hot.</summary>
internal sealed class Pattern
{
    private const int MatchesBeforeJit = 200;

    private readonly string _text;

    // \C could leave a search halfway through a surrogate pair, where PCRE's behaviour is undefined.
    private readonly PcreOptions _options = PcreOptions.NeverBackslashC;
    private readonly PcreRegex _interpreted;
    private ReusedMatcher? _compiled;
    private ReusedMatcher? _compiledForShortSearches;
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
            GroupCount = _interpreted.PatternInfo.CaptureCount;
        }
        catch (PcreException failure)
        {
            throw Errors.Fail($"bad regular expression: {failure.Message}");
        }
    }

    public int GroupCount { get; }

    /// <summary>By group number; null for a group with no name.</summary>
    public string?[] GroupNames => field ??= FindGroupNames();

    public MatchCursor Matches(string subject) => new(this, subject);

    public PatternMatch? FirstMatch(string subject)
    {
        MatchCursor cursor = Matches(subject);
        return cursor.MoveNext() ? cursor.Current : null;
    }

    /// <param name="limited">The running thread, if it has limits.</param>
    /// <param name="step">The search to make.</param>
    public bool TryMatch(ScriptThread? limited, in SearchStep step)
    {
        try
        {
            return limited is null ? SearchFreely(step) : SearchWithinLimits(limited, step);
        }
        catch (PcreException failure)
        {
            throw Errors.Fail($"the regular expression could not be matched: {failure.Message}");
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

    private bool SearchFreely(in SearchStep step)
    {
        try
        {
            if (_compiled is not null || ++_matches >= MatchesBeforeJit)
                return (_compiled ??= Compile(new PcreMatchSettings())).TryMatch(step);
        }
        catch (PcreException failure) when (failure.ErrorCode == PcreErrorCode.JitStackLimit)
        {
            // Compiled patterns backtrack on a small stack; the interpreter uses the heap.
        }

        return step.Take(_interpreted.Match(step.Subject.AsSpan(), step.Start, step.Options));
    }

    private bool SearchWithinLimits(ScriptThread thread, in SearchStep step)
    {
        try
        {
            if (BoundedSearch.IsShort(step))
            {
                return _compiledForShortSearches is not null || ++_matches >= MatchesBeforeJit
                    ? (_compiledForShortSearches ??= Compile(BoundedSearch.ShortSettings)).TryMatch(step)
                    : step.Take(_interpreted.Match(step.Subject.AsSpan(), step.Start, step.Options, null, BoundedSearch.ShortSettings));
            }
        }
        catch (PcreException failure) when (BoundedSearch.RanOut(failure))
        {
            thread.Poll();
        }

        return (_bounded ??= new BoundedSearch(_text, _options)).TryMatch(thread, step);
    }

    private ReusedMatcher Compile(PcreMatchSettings settings) => new(new PcreRegex(_text, _options | PcreOptions.Compiled), settings);
}
