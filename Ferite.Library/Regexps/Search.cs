using System.Text;
using Ferite.Library.Texts;
using PCRE;

namespace Ferite.Library.Regexps;

/// <summary>One pattern applied to one subject.</summary>
internal readonly struct Search(Frame frame, Pattern pattern, string subject)
{
    public Value First(Block block) => pattern.Match(Pattern.Searchable(subject), 0) is { } match ? Report(block, match) : Value.Null;

    public ArrayValue All(Block block)
    {
        var all = new ArrayValue();
        foreach (PcreMatch match in Matches())
        {
            frame.Poll();
            all.Add(Report(block, match));
        }

        return all;
    }

    public string Replace(Block block, string replacement, bool isGlobal)
    {
        StringBuilder? text = null;
        int copied = 0;
        foreach (PcreMatch match in Matches())
        {
            frame.Poll();
            (text ??= new StringBuilder()).AppendText(Between(copied, match.Index));
            if (block.IsGiven)
                text.AppendValue(frame, block.Deliver(frame, Wrap(match)));
            else
                Expand(text, replacement, match);
            copied = match.EndIndex;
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
        foreach (PcreMatch match in Matches())
        {
            frame.Poll();

            // An empty match cuts only between two characters of a piece.
            if (match.EndIndex == start || match.Index == subject.Length)
                continue;
            StringSplitting.AddPiece(pieces, Between(start, match.Index));
            start = match.EndIndex;
        }

        if (start < subject.Length)
            StringSplitting.AddPiece(pieces, subject.AsSpan(start));
        return pieces;
    }

    private IEnumerable<PcreMatch> Matches() => pattern.Matches(Pattern.Searchable(subject));

    private ReadOnlySpan<char> Between(int start, int end) => subject.AsSpan(start, Math.Max(0, end - start));

    private Value Report(Block block, PcreMatch match)
    {
        Value wrapped = Wrap(match);
        if (block.IsGiven)
            block.Deliver(frame, wrapped);
        return wrapped;
    }

    private Value Wrap(PcreMatch match)
    {
        int count = match.CaptureCount;
        while (count > 0 && !match[count].Success)
            count--;
        var captures = new ArrayValue(count);
        for (int group = 1; group <= count; group++)
        {
            // Groups may share a name; it goes to the first that took part.
            string? name = pattern.GroupNames[group];
            bool isKeyed = name is not null && captures.IndexOf(name) < 0 && (match[group].Success || !match[name].Success);
            captures.Add(isKeyed ? name : null, Pattern.Group(subject, match, group));
        }

        var peer = new MatchObject();
        peer.Constructor(new string(Between(match.Index, match.EndIndex)), match.Index, match.EndIndex, captures);
        return peer.ToValue(frame);
    }

    private void Expand(StringBuilder text, ReadOnlySpan<char> replacement, PcreMatch match)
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
            bool hasTwoDigits = replacement is [_, >= '0' and <= '9', ..] && 10 * group + replacement[1] - '0' <= match.CaptureCount;
            text.AppendText(Pattern.Group(subject, match, hasTwoDigits ? 10 * group + replacement[1] - '0' : group));
            replacement = replacement[(hasTwoDigits ? 2 : 1)..];
        }

        text.AppendText(replacement);
    }
}
