using System.Runtime.CompilerServices;
using System.Text;
using Ferite.Runtime.Patterns;

namespace Ferite.Runtime.Execution;

/// <summary>What ferite keeps for each thread. It is emptied when the thread leaves script code.</summary>
internal sealed class ScriptThread
{
    [ThreadStatic]
    private static ScriptThread? _current;

    /// <summary>Set from other threads when the limits need looking at.</summary>
    public volatile bool NeedsAttention;

    /// <summary>The steps that may be taken before the budget is asked for more.</summary>
    public long Fuel;

    private ScriptThread() => LastEntry = Root = new Frame(this, null);

    public static ScriptThread Current => _current ??= new ScriptThread();

    public Frame Root { get; }

    /// <summary>The frame at which the host last called in, or the root.</summary>
    public Frame LastEntry { get; set; }

    /// <summary>The value of <c>err</c>.</summary>
    public Instance? Error { get; set; }

    /// <summary>The error that <see cref="Value.Raised"/> stands for.</summary>
    public Instance? Raised { get; set; }

    /// <summary>The last successful <c>=~</c>, whose groups are <c>r1</c> to <c>r99</c>.</summary>
    public PatternMatch? LastMatch { get; set; }

    /// <summary>The limits of the run that this thread is part of, if it has any.</summary>
    public Budget? Budget { get; set; }

    public long AllocatedAtLastCheck { get; set; }

    /// <summary>The depth of the deepest frame that the budget allows.</summary>
    public int DepthLimit { get; private set; } = int.MaxValue;

    /// <summary>The frame at which a depth limit was last set, kept because the next call usually sets the same one.</summary>
    private Frame? LastAllowed { get; set; }

    /// <summary>The current thread's state, if it is running under limits.</summary>
    public static ScriptThread? Limited => _current is { Budget: not null } thread ? thread : null;

    /// <summary>What compiled code is handing to the interpreter.</summary>
    public object? Handover { get; set; }

    public FeriteException RaisedAsException()
    {
        Instance error = Raised!;
        var details = (ErrorObject)error.Native!;
        return new FeriteException(details.Str, details.Num, details.Cause) { Raised = error };
    }

    /// <summary>Call before allocating an amount that a script chose. Throws if it would pass the memory limit.</summary>
    public static void Reserve(long bytes)
    {
        const int WorthChecking = 1 << 16;
        if (bytes >= WorthChecking && _current is { Budget: { } budget } thread)
            budget.Check(thread, bytes);
    }

    /// <summary>Call as text grows. It counts a step, and when the limits are looked at, the string that the text will become.</summary>
    public static void Reserve(StringBuilder text)
    {
        if (_current is { Budget: { } budget } thread && (--thread.Fuel < 0 || thread.NeedsAttention))
            budget.Check(thread, 2L * text.Length);
    }

    /// <summary>Counts a step of a long operation that has no frame at hand. Throws if a limit has been reached.</summary>
    public static void PollCurrent() => _current?.Poll();

    /// <summary>Costs calls nothing: the link out of the last frame allowed is cut, so only a call from there is checked.</summary>
    public void LimitDepth(long depth)
    {
        DepthLimit = (int)Math.Clamp(depth, 0, int.MaxValue);
        if (DepthLimit == int.MaxValue)
            return;
        Frame? frame = LastAllowed?.Depth <= DepthLimit ? LastAllowed : Root;
        while (frame.Depth < DepthLimit && frame.Deeper is { } deeper)
            frame = deeper;
        (LastAllowed = frame).Unlink();
    }

    public bool IsCalm() => !NeedsAttention;

    /// <summary>Takes a step if that needs no look at the limits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryStep()
    {
        if (Fuel <= 0 || NeedsAttention)
            return false;
        Fuel--;
        return true;
    }

    public void Poll()
    {
        if (Budget is { } budget && (--Fuel < 0 || NeedsAttention))
            budget.Check(this);
    }

    public void Clear()
    {
        Root.ReleaseReferences();
        Error = Raised = null;
        LastMatch = null;
    }
}
