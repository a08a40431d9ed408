using PCRE;

namespace Ferite.Runtime.Patterns;

/// <summary>
/// Searches in a run that has limits. PCRE cannot be interrupted, so an attempt is given only as much backtracking as
/// takes some milliseconds. If that is not enough, it is made again with a callout that polls at each item.
/// </summary>
internal sealed class BoundedSearch(string text, PcreOptions options)
{
    // Each unit of PCRE's match limit may scan the whole subject, and the count starts again at each position.
    private const int CharactersBetweenPolls = 32 << 20;
    private const int ShortLength = 256;

    private PcreRegex? _pollingAtEachStart;
    private PcreRegex? _pollingAtEachItem;

    /// <summary>With these, a search for which <see cref="IsShort"/> holds needs no polling.</summary>
    public static PcreMatchSettings ShortSettings => new() { MatchLimit = CharactersBetweenPolls / ShortLength / ShortLength };

    public static bool IsShort(in SearchStep step) => step.Subject.Length - step.Start <= ShortLength;

    public static bool RanOut(PcreException failure) => failure.ErrorCode is PcreErrorCode.MatchLimit or PcreErrorCode.JitStackLimit;

    public bool TryMatch(ScriptThread thread, in SearchStep step)
    {
        try
        {
            // Nothing may come before a leading verb such as (*UCP).
            if (!text.StartsWith("(*", StringComparison.Ordinal))
            {
                var settings = new PcreMatchSettings { MatchLimit = (uint)(1 + CharactersBetweenPolls / (ShortLength + step.Subject.Length - step.Start)) };
                return Polling(thread, _pollingAtEachStart ??= new PcreRegex("(?C)" + text, options | PcreOptions.Compiled), step, settings);
            }
        }
        catch (PcreException failure) when (RanOut(failure))
        {
            thread.Poll();
        }

        return TryMatchSlowly(thread, step);
    }

    private static bool Polling(ScriptThread thread, PcreRegex regex, in SearchStep step, PcreMatchSettings settings)
    {
        PcreCalloutResult Poll(PcreRefCallout callout)
        {
            thread.Poll();
            return PcreCalloutResult.Pass;
        }

        try
        {
            return step.Take(regex.Match(step.Subject.AsSpan(), step.Start, step.Options, Poll, settings));
        }
        catch (PcreCalloutException failure) when (failure.InnerException is FeriteLimitException reached)
        {
            throw reached;
        }
    }

    private bool TryMatchSlowly(ScriptThread thread, in SearchStep step)
    {
        var settings = new PcreMatchSettings();
        long? maxMemory = thread.Budget!.Limits.MaxMemory;
        if (maxMemory is { } bytes)
            settings.HeapLimit = (uint)Math.Clamp(bytes / 1024, 1, settings.HeapLimit);
        try
        {
            return Polling(thread, _pollingAtEachItem ??= new PcreRegex(text, options | PcreOptions.AutoCallout), step, settings);
        }
        catch (PcreException failure) when (failure.ErrorCode == PcreErrorCode.HeapLimit && maxMemory is not null)
        {
            throw thread.Budget.Exceed(FeriteLimit.Memory);
        }
    }
}
