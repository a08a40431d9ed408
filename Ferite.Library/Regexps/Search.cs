using System.Text;
using Ferite.Library.Texts;
using Ferite.Runtime.Patterns;

namespace Ferite.Library.Regexps;

/// <summary>One pattern applied to one subject.</summary>
internal readonly struct Search(Frame frame, Pattern pattern, string subject)
{
    public Value First(Block block) => pattern.FirstMatch(subject) is { } match ? Report(block, match) : Value.Null;

    public ArrayValue All(Block block)
    {
        var all = new ArrayValue();
        foreach (PatternMatch match in pattern.Matches(subject))
            all.Add(Report(block, match.Keep()));

        return all;
    }

    public string Replace(Block block, string replacement, bool isGlobal)
    {
        StringBuilder? text = null;
        int copied = 0;
        foreach (PatternMatch match in pattern.Matches(subject))
        {
            (text ??= new StringBuilder(subject.Length)).AppendText(Between(copied, match.Start));
            if (block.IsGiven)
                text.AppendValue(frame, block.Deliver(frame, Wrap(match.Keep())));
            else
                Expand(text, replacement, match);
            copied = match.End;
            if (!isGlobal)
                break;
        }

        text?.AppendText(subject.AsSpan(copied));
        return text?.ToString() ?? subject;
    }

    public ArrayValue Split()
    {
        var pieces = new ArrayValue();
        int start = 0;
        foreach (PatternMatch match in pattern.Matches(subject))
        {
            // An empty match cuts only between two characters of a piece.
            if (match.End == start || match.Start == subject.Length)
                continue;
            StringSplitting.AddPiece(pieces, Between(start, match.Start));
            start = match.End;
        }

        if (start < subject.Length)
            StringSplitting.AddPiece(pieces, subject.AsSpan(start));
        return pieces;
    }

    private static void Expand(StringBuilder text, ReadOnlySpan<char> replacement, PatternMatch match)
    {
        while (replacement.IndexOf('\\') is >= 0 and int backslash)
        {
            text.AppendText(replacement[..backslash]);
            replacement = replacement[(backslash + 1)..];
            if (replacement is not [>= '0' and <= '9', ..])
            {
                text.Append('\\');
                continue;
            }

            // A second digit belongs to the number only if there are that many groups.
            int group = replacement[0] - '0';
            bool hasTwoDigits = replacement is [_, >= '0' and <= '9', ..] && 10 * group + replacement[1] - '0' <= match.GroupCount;
            text.AppendText(match[hasTwoDigits ? 10 * group + replacement[1] - '0' : group]);
            replacement = replacement[(hasTwoDigits ? 2 : 1)..];
        }

        text.AppendText(replacement);
    }

    private ReadOnlySpan<char> Between(int start, int end) => subject.AsSpan(start, Math.Max(0, end - start));

    private Value Report(Block block, PatternMatch match)
    {
        Value wrapped = Wrap(match);
        if (block.IsGiven)
            block.Deliver(frame, wrapped);
        return wrapped;
    }

    private Value Wrap(PatternMatch match) => MatchObject.Of(pattern, match).ToValue(frame);
}
