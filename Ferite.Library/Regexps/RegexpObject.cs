using Ferite.Runtime.Patterns;

namespace Ferite.Library.Regexps;

/// <summary>
/// A regular expression. A pattern that is not valid raises when it is first used. In a replacement, <c>\1</c> to
/// <c>\99</c> stand for groups and <c>\0</c> for the whole match; all else is plain text.
/// </summary>
[FeriteClass("Regexp")]
internal sealed class RegexpObject : NativeObject
{
    private const string KnownFlags = "xsmiADgo";

    private string? _text;
    private string _flags = "";
    private Pattern? _pattern;
    private Value _lastMatch = Value.Null;

    private string Text => _text ?? throw Errors.Fail("this Regexp has no pattern: make it with new Regexp(pattern)");

    /// <summary>
    /// Makes an expression. The flags are <c>i</c> (ignore case), <c>m</c> (<c>^</c> and <c>$</c> match at each line),
    /// <c>s</c> (a dot matches line feeds), <c>x</c> (ignore blanks and comments), <c>A</c> (match only at the start),
    /// <c>D</c> (<c>$</c> matches only at the very end) and <c>o</c> (check the pattern now). <c>g</c> has no effect: use
    /// <c>matchAll</c> or <c>replaceAll</c>. Others are ignored with a warning.
    /// </summary>
    [FeriteFunction]
    public void Constructor(Frame frame, string pattern, string flags = "")
    {
        foreach (char unknown in flags.Except(KnownFlags))
            frame.Program.Engine.Warn(frame, $"'{unknown}' is not a regular expression flag");
        (_text, _flags, _pattern) = (pattern, string.Concat(flags.Intersect(KnownFlags)), null);
        if (_flags.Contains('o'))
            Compiled(frame);
    }

    /// <summary>The first match of a pattern, as a <c>MatchObject</c>, or null.</summary>
    [FeriteFunction]
    public static Value Match(Frame frame, string pattern, string subject) => Search(frame, pattern, subject).First(default);

    /// <summary>An array of every match of a pattern.</summary>
    [FeriteFunction]
    public static ArrayValue MatchAll(Frame frame, string pattern, string subject) => Search(frame, pattern, subject).All(default);

    /// <summary>The subject with the first match of a pattern replaced.</summary>
    [FeriteFunction]
    public static string Replace(Frame frame, string pattern, string subject, string replacement) =>
        Search(frame, pattern, subject).Replace(default, replacement, isGlobal: false);

    /// <summary>The subject with every match of a pattern replaced.</summary>
    [FeriteFunction]
    public static string ReplaceAll(Frame frame, string pattern, string subject, string replacement) =>
        Search(frame, pattern, subject).Replace(default, replacement, isGlobal: true);

    /// <summary>The pieces between matches of a pattern. Empty pieces are kept, except one at the very end.</summary>
    [FeriteFunction]
    public static ArrayValue Split(Frame frame, string pattern, string subject) => Search(frame, pattern, subject).Split();

    /// <summary>The first match, as a <c>MatchObject</c>, or null. A block is given the match too.</summary>
    [FeriteFunction]
    public Value Match(Frame frame, Block block, string subject)
    {
        Value first = Search(frame, subject).First(block);
        return first.IsNull ? first : _lastMatch = first;
    }

    /// <summary>An array of every match, from left to right and without overlaps. A block is given each in turn.</summary>
    [FeriteFunction]
    public ArrayValue MatchAll(Frame frame, Block block, string subject)
    {
        _lastMatch = Value.Null;
        return Search(frame, subject).All(block);
    }

    /// <summary>The subject with the first match replaced. If there is a block, it is given the match and supplies the text instead.</summary>
    [FeriteFunction]
    public string Replace(Frame frame, Block block, string subject, string replacement = "")
    {
        _lastMatch = Value.Null;
        return Search(frame, subject).Replace(block, replacement, isGlobal: false);
    }

    /// <summary>Like <c>replace</c>, for every match.</summary>
    [FeriteFunction]
    public string ReplaceAll(Frame frame, Block block, string subject, string replacement = "")
    {
        _lastMatch = Value.Null;
        return Search(frame, subject).Replace(block, replacement, isGlobal: true);
    }

    /// <summary>What <c>match</c> last found; null before that, and after <c>matchAll</c> or a replacement.</summary>
    [FeriteFunction]
    public Value LastMatch() => _lastMatch;

    /// <summary>The pattern.</summary>
    [FeriteFunction]
    public string GetRegexp() => Text;

    /// <summary>The pattern, with a label.</summary>
    [FeriteFunction("toString")]
    public string Describe() => "Regular Expression Object: " + _text;

    public override NativeObject CopyPeer() => (NativeObject)MemberwiseClone();

    private static Search Search(Frame frame, string pattern, string subject) => new(frame, frame.Program.Engine.Patterns.Get(pattern, ""), subject);

    private Search Search(Frame frame, string subject) => new(frame, Compiled(frame), subject);

    private Pattern Compiled(Frame frame) => _pattern ??= frame.Program.Engine.Patterns.Get(Text, _flags);
}
