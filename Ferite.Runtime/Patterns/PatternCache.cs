namespace Ferite.Runtime.Patterns;

/// <summary>The regular expressions that an engine's scripts have used lately.</summary>
internal sealed class PatternCache
{
    private const int Capacity = 512;

    private readonly Dictionary<string, Dictionary<string, Pattern>> _byFlags = [];
    private int _count;

    public Pattern Get(string text, string flags)
    {
        lock (_byFlags)
        {
            if (_byFlags.TryGetValue(flags, out Dictionary<string, Pattern>? patterns) && patterns.TryGetValue(text, out Pattern? known))
                return known;
            var pattern = new Pattern(Pattern.Searchable(text), flags);
            if (++_count > Capacity)
            {
                _byFlags.Clear();
                (patterns, _count) = (null, 1);
            }

            return (patterns ?? (_byFlags[flags] = []))[text] = pattern;
        }
    }
}
