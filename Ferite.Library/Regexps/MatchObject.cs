namespace Ferite.Library.Regexps;

/// <summary>One match of a regular expression. Its captures count from 0.</summary>
[FeriteClass("MatchObject")]
internal sealed class MatchObject : NativeObject
{
    private string _text = "";
    private long _start;
    private long _end;
    private ArrayValue _captures = ArrayValue.Empty;

    /// <summary>Makes a match from its parts.</summary>
    [FeriteFunction]
    public void Constructor(string text, long start, long end, ArrayValue captures) => (_text, _start, _end, _captures) = (text, start, end, captures.Share());

    /// <summary>The text that matched.</summary>
    [FeriteFunction]
    public string Match() => _text;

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
    public Value Capture(long index) => index < _captures.Count ? _captures[Indexing.Position(index, _captures.Count, "array")] : "";

    /// <summary>The text of each group, up to the last that took part. A named group has its name as key.</summary>
    [FeriteFunction]
    public ArrayValue Captures() => _captures;

    /// <summary>The text, span and captures, for debugging.</summary>
    [FeriteFunction("toString")]
    public string Describe(Frame frame) => $"{{Regexp Match: {_text}, Span: {TextForm.Of(frame, Span())}, Captures: {TextForm.Of(frame, _captures)}}}";

    public override NativeObject CopyPeer() => (NativeObject)MemberwiseClone();
}
