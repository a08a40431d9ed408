using Ferite.Runtime.Patterns;

namespace Ferite.Library.Regexps;

/// <summary>One match of a regular expression. Its captures count from 0.</summary>
[FeriteClass("MatchObject")]
internal sealed class MatchObject : NativeObject
{
    // A match that a search found makes its text and captures when they are first wanted.
    private Pattern? _pattern;
    private PatternMatch _found;
    private string? _text;
    private long _start;
    private long _end;
    private ArrayValue? _captures;

    public static MatchObject Of(Pattern pattern, PatternMatch found) => new() { _pattern = pattern, _found = found, _start = found.Start, _end = found.End };

    /// <summary>Makes a match from its parts.</summary>
    [FeriteFunction]
    public void Constructor(string text, long start, long end, ArrayValue captures) => (_text, _start, _end, _captures) = (text, start, end, captures.Share());

    /// <summary>The text that matched.</summary>
    [FeriteFunction]
    public string Match() => _text ??= _pattern is null ? "" : new string(_found[0]);

    /// <summary>The position at which the match starts.</summary>
    [FeriteFunction]
    public long Start() => _start;

    /// <summary>The position just after the match.</summary>
    [FeriteFunction]
    public long End() => _end;

    /// <summary><c>[start(), end()]</c>.</summary>
    [FeriteFunction]
    public ArrayValue Span() => ArrayValue.Of(_start, _end);

    /// <summary>The text of a group, where 0 is the first in parentheses; empty if it took no part or does not exist.</summary>
    [FeriteFunction]
    public Value Capture(long index) =>
        _captures is null && _pattern is not null && index is >= 0 and < int.MaxValue ? new string(_found[(int)index + 1])
        : index < Captures().Count ? Captures()[Indexing.Position(index, Captures().Count, "array")]
        : "";

    /// <summary>The text of each group, up to the last that took part. A named group has its name as key.</summary>
    [FeriteFunction]
    public ArrayValue Captures() => _captures ??= _pattern is null ? ArrayValue.Empty : CollectCaptures(_pattern.GroupNames).Share();

    /// <summary>The text, span and captures, for debugging.</summary>
    [FeriteFunction("toString")]
    public string Describe(Frame frame) => $"{{Regexp Match: {Match()}, Span: {TextForm.Of(frame, Span())}, Captures: {TextForm.Of(frame, Captures())}}}";

    public override NativeObject CopyPeer() => (NativeObject)MemberwiseClone();

    private ArrayValue CollectCaptures(string?[] names)
    {
        int count = _found.GroupCount;
        while (count > 0 && !_found.TookPart(count))
            count--;
        var captures = new ArrayValue(count);
        for (int group = 1; group <= count; group++)
        {
            // Groups may share a name; it goes to the first that took part.
            string? name = names[group];
            bool isKeyed = name is not null && captures.IndexOf(name) < 0 && (_found.TookPart(group) || !AnyTookPart(names, name));
            captures.Add(isKeyed ? name : null, new string(_found[group]));
        }

        return captures;
    }

    private bool AnyTookPart(string?[] names, string name) => names.Where((other, group) => other == name && _found.TookPart(group)).Any();
}
