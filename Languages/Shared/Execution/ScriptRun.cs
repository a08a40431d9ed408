using System.Runtime.CompilerServices;
using Ferite.Runtime.Execution;

namespace Ferite.Languages.Execution;

/// <summary>
/// One call from the host: its stack, its limits and its streams. A call made by a ferite script stays under that
/// script's limits, unless this engine has its own.
/// </summary>
internal sealed class ScriptRun : IDisposable
{
    public const string TooDeep = "calls are nested too deeply; is there a recursion without end?";

    // Unwinding is slow, so a runaway recursion is stopped well before the end of a very large stack.
    private const int MaxStackUse = 32 << 20;

    // A part of the 128 KB that the runtime's own check promises; the rest is for frames between checks.
    private const int StackPerProbe = 32 << 10;

    private readonly SharedIO _io;
    private readonly ScriptThread _thread = ScriptThread.Current;
    private readonly Budget? _outerBudget;
    private readonly int _outerDepthLimit;
    private readonly nuint _stackStart = StackAddress();
    private nuint _probedTo = nuint.MaxValue;

    public ScriptRun(EngineOptions options, SharedIO io)
    {
        _io = io;
        Output = new ScriptOutput(io);
        (_outerBudget, _outerDepthLimit) = (_thread.Budget, _thread.DepthLimit);
        if (options is not { Timeout: null, MaxSteps: null, MaxMemory: null, CancellationToken.CanBeCanceled: false })
            new Budget(new Limits(options.Timeout, options.MaxSteps, options.MaxMemory, null, () => options.CancellationToken)).Join(_thread);
    }

    public ScriptOutput Output { get; }

    public bool HasLimits => _thread.Budget is not null;

    /// <summary>Whether the stack is deeper than has been probed. One comparison, so that every call can afford it.</summary>
    public bool NeedsProbe
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => StackAddress() < _probedTo;
    }

    /// <summary>Whether there is stack for another call.</summary>
    public bool Probe()
    {
        nuint here = StackAddress();
        if (here + MaxStackUse < _stackStart || !StackGuard.HasRoom)
            return false;
        _probedTo = here - StackPerProbe;
        return true;
    }

    /// <summary>Whether there is stack for a call whose frame is unusually large.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Probe(int bytes)
    {
        Span<byte> filler = stackalloc byte[StackPerProbe];
        return Probe() && (bytes <= filler.Length || Probe(bytes - filler.Length)) && filler[0] == 0;
    }

    /// <summary>Counts a call or a turn of a loop, and throws if a limit has been reached.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Step()
    {
        ScriptThread thread = _thread;
        if (--thread.Fuel < 0 || thread.NeedsAttention)
            CheckLimits();
    }

    /// <summary>Throws if allocating some bytes would pass the memory limit.</summary>
    public void Reserve(long bytes) => _thread.Budget?.Check(_thread, bytes);

    /// <summary>The next line of input, or null at its end. A limit ends the wait.</summary>
    public string? ReadLine()
    {
        _io.OutputWriter.Flush();
        TextReader input = _io.InputReader;
        if (_thread.Budget is not { } budget)
            return input.ReadLine();
        Task<string?> line = Task.Run(input.ReadLine);
        WaitHandle.WaitAny([((IAsyncResult)line).AsyncWaitHandle, budget.Cancellation.WaitHandle]);
        budget.Check(_thread);
        return line.GetAwaiter().GetResult();
    }

    public void Dispose()
    {
        if (_thread.Budget == _outerBudget)
            return;
        _thread.Budget!.Leave(_thread);
        (_thread.Budget, _thread.Fuel, _thread.NeedsAttention) = (_outerBudget, 0, _outerBudget is not null);
        _thread.LimitDepth(_outerDepthLimit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    [SkipLocalsInit]
    private static unsafe nuint StackAddress()
    {
        byte marker;
        return (nuint)(&marker);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void CheckLimits()
    {
        if (_thread.Budget is { } budget)
            budget.Check(_thread);
        else
            (_thread.Fuel, _thread.NeedsAttention) = (int.MaxValue, false);
    }
}
