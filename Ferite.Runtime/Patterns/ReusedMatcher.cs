using PCRE;

namespace Ferite.Runtime.Patterns;

/// <summary>Keeps PCRE's working memory between searches, since making it costs more than a short search does.</summary>
internal sealed class ReusedMatcher(PcreRegex regex, PcreMatchSettings settings)
{
    private PcreMatchBuffer? _idle;

    public bool TryMatch(in SearchStep step)
    {
        // A buffer serves one thread at a time.
        PcreMatchBuffer buffer = Interlocked.Exchange(ref _idle, null) ?? regex.CreateMatchBuffer(settings);
        try
        {
            return step.Take(buffer.Match(step.Subject, step.Start, step.Options));
        }
        finally
        {
            Interlocked.Exchange(ref _idle, buffer)?.Dispose();
        }
    }
}
