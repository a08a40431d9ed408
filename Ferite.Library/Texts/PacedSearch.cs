namespace Ferite.Library.Texts;

/// <summary>Searching can cost the product of two lengths, so under limits a costly search goes a window at a time.</summary>
internal static class PacedSearch
{
    private const int ComparisonsPerStep = 1 << 24;

    public static bool IsCheap(int textLength, int soughtLength) => (long)textLength * soughtLength <= ComparisonsPerStep || ScriptThread.Limited is null;

    public static int IndexOf<T>(ReadOnlySpan<T> text, ReadOnlySpan<T> part)
        where T : IEquatable<T>
    {
        if (IsCheap(text.Length, part.Length))
            return text.IndexOf(part);
        int window = Math.Max(1, ComparisonsPerStep / part.Length);
        for (int start = 0; start <= text.Length - part.Length; start += window)
        {
            int found = text.Slice(start, Math.Min(window + part.Length - 1, text.Length - start)).IndexOf(part);
            if (found >= 0)
                return start + found;
            ScriptThread.PollCurrent();
        }

        return -1;
    }

    public static int IndexOfAny(ReadOnlySpan<char> text, ReadOnlySpan<char> characters)
    {
        if (IsCheap(text.Length, characters.Length))
            return text.IndexOfAny(characters);
        int window = Math.Max(1, ComparisonsPerStep / characters.Length);
        for (int start = 0; start < text.Length; start += window)
        {
            int found = text.Slice(start, Math.Min(window, text.Length - start)).IndexOfAny(characters);
            if (found >= 0)
                return start + found;
            ScriptThread.PollCurrent();
        }

        return -1;
    }
}
