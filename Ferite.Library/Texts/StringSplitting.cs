using Ferite.Library.Arrays;

namespace Ferite.Library.Texts;

/// <summary>The functions that cut a string into an array.</summary>
internal static class StringSplitting
{
    /// <summary>
    /// The pieces between occurrences of a separator. Empty pieces are kept, except one at the very end. With a
    /// <c>limit</c> above 0, the rest after that many cuts is one piece. An empty separator gives an empty array.
    /// </summary>
    [FeriteFunction]
    public static ArrayValue ToArray(string s, string separator, long limit = 0)
    {
        var pieces = new ArrayValue();
        if (separator.Length == 0)
            return pieces;
        ReadOnlySpan<char> rest = s;
        while ((limit <= 0 || pieces.Count < limit) && PacedSearch.IndexOf<char>(rest, separator) is >= 0 and int end)
        {
            Pacing.Scan(separator.Length);
            AddPiece(pieces, rest[..end]);
            rest = rest[(end + separator.Length)..];
        }

        if (!rest.IsEmpty)
            AddPiece(pieces, rest);
        return pieces;
    }

    /// <summary>
    /// The pieces between any of <c>characters</c>, leaving out empty ones. With a <c>limit</c> above 0, the rest
    /// after that many pieces is one more.
    /// </summary>
    [FeriteFunction]
    public static ArrayValue Dissect(string s, string characters, long limit = 0)
    {
        var pieces = new ArrayValue();
        int start = 0;
        for (int next = 0, cuts = 0; (limit <= 0 || pieces.Count < limit) && PacedSearch.IndexOfAny(s.AsSpan(next), characters) is >= 0 and int offset; cuts++)
        {
            Pacing.Step(cuts);
            Pacing.Scan(characters.Length);
            int found = next + offset;
            int length = CodePoints.FirstLength(s.AsSpan(found));
            next = found + length;

            // Different surrogate pairs can share a half.
            if (char.IsSurrogate(s[found]) && !IsSeparator(s, found, length, characters))
                continue;
            if (found > start)
                AddPiece(pieces, s.AsSpan(start..found));
            start = next;
        }

        if (start < s.Length)
            AddPiece(pieces, s.AsSpan(start));
        return pieces;
    }

    /// <summary>Pieces of length <c>size</c>, and a shorter last one; none if <c>size</c> is below 1. A surrogate pair is never parted.</summary>
    [FeriteFunction]
    public static ArrayValue Blocks(string s, long size)
    {
        var pieces = new ArrayValue();
        for (int start = 0, end; size > 0 && start < s.Length; start = end)
        {
            end = start + (int)Math.Min(size, s.Length - start);
            if (char.IsSurrogatePair(s, end - 1))
                end += size == 1 ? 1 : -1;
            AddPiece(pieces, s.AsSpan(start..end));
        }

        return pieces;
    }

    /// <summary>The lines, cut at line feeds. With a block, delivers them as <c>Array.each</c> does and gives void.</summary>
    [FeriteFunction]
    public static Value Lines(Frame frame, Block block, string s)
    {
        ArrayValue lines = ToArray(s, "\n");
        if (!block.IsGiven)
            return lines;
        ArrayIteration.Each(frame, block, lines);
        return Value.Void;
    }

    public static void AddPiece(ArrayValue pieces, ReadOnlySpan<char> piece)
    {
        Pacing.Step(pieces.Count);
        Pacing.Scan(piece.Length);
        pieces.Add(piece.Length == 1 ? Strings.OfCharacter(piece[0]) : new string(piece));
    }

    private static bool IsSeparator(string s, int position, int length, string characters) =>
        !(position > 0 && char.IsSurrogatePair(s, position - 1)) && characters.AsSpan().IndexOf(s.AsSpan(position, length)) >= 0;
}
