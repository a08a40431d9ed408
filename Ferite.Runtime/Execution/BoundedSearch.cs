using PCRE;

namespace Ferite.Runtime.Execution;

/// <summary>
/// Searches for a pattern in a run that has limits. PCRE cannot be interrupted, so each attempt is given only as much
/// backtracking as takes some milliseconds. If that is not enough, it is made again with a callout that polls.
/// </summary>
internal sealed class BoundedSearch(string text, PcreOptions options)
{
    // Each unit of PCRE's match limit may scan the whole subject, and the count starts again at each position.
    private const long CharactersBetweenPolls = 30_000_000;
    private const long LeastUsefulMatchLimit = 100;

    private PcreRegex? _pollingAtEachStart;
    private PcreRegex? _pollingAtEachItem;

    public PcreMatch Match(ScriptThread thread, PcreRegex plain, string subject, int start, PcreMatchOptions matchOptions)
    {
        long length = subject.Length - start + 1;
        long matchLimit = CharactersBetweenPolls / (length * length);
        bool isShort = matchLimit >= LeastUsefulMatchLimit;
        try
        {
            if (isShort)
                return plain.Match(subject, start, matchOptions, null, Settings(thread, matchLimit));

            // Nothing may come before a leading verb such as (*UCP).
            if (!text.StartsWith("(*", StringComparison.Ordinal))
            {
                _pollingAtEachStart ??= new PcreRegex("(?C)" + text, options | PcreOptions.Compiled);
                return Polling(thread, _pollingAtEachStart, subject, start, matchOptions, Math.Max(CharactersBetweenPolls / length, 1));
            }
        }
        catch (PcreException failure) when (failure.ErrorCode is PcreErrorCode.MatchLimit or PcreErrorCode.JitStackLimit or PcreErrorCode.HeapLimit)
        {
            thread.Poll();
        }

        try
        {
            return Polling(thread, _pollingAtEachItem ??= new PcreRegex(text, options | PcreOptions.AutoCallout), subject, start, matchOptions, matchLimit: null);
        }
        catch (PcreException failure) when (failure.ErrorCode == PcreErrorCode.HeapLimit && thread.Budget is { Limits.MaxMemory: not null } budget)
        {
            throw budget.Exceed(FeriteLimit.Memory);
        }
    }

    private static PcreMatch Polling(ScriptThread thread, PcreRegex regex, string subject, int start, PcreMatchOptions matchOptions, long? matchLimit)
    {
        PcreCalloutResult Poll(PcreCallout callout)
        {
            thread.Poll();
            return PcreCalloutResult.Pass;
        }

        try
        {
            return regex.Match(subject, start, matchOptions, Poll, Settings(thread, matchLimit));
        }
        catch (PcreCalloutException failure) when (failure.InnerException is FeriteLimitException reached)
        {
            throw reached;
        }
    }

    private static PcreMatchSettings Settings(ScriptThread thread, long? matchLimit)
    {
        var settings = new PcreMatchSettings();
        if (matchLimit is { } limit)
            settings.MatchLimit = (uint)Math.Min(limit, settings.MatchLimit);
        if (thread.Budget?.Limits.MaxMemory is { } bytes)
            settings.HeapLimit = (uint)Math.Clamp(bytes / 1024, 1, settings.HeapLimit);
        return settings;
    }
}
