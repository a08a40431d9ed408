using System.Runtime.InteropServices;
using Ferite.Runtime.Execution;

namespace Ferite.Cli;

/// <summary>
/// Ends the process from outside the script: on Ctrl-C, and when a time limit passes while the script is in code that
/// never looks at it, such as a .NET call. Working from outside is what lets a script with no limits run with no checks.
/// </summary>
internal sealed class Supervisor(Terminal terminal)
{
    // The script gets this long to notice its time limit itself.
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(60);
    private static readonly TimeSpan LongestReport = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestSleep = TimeSpan.FromDays(20);

    private readonly List<PosixSignalRegistration> _signals = [];

    // Held while an error is written, and for good once the process is being ended.
    private readonly Lock _reporting = new();
    private RunningScript? _script;
    private bool _hasReported;

    /// <summary>Call this early. Later handlers run first, and so a script's own handler wins.</summary>
    public void HandleSignals()
    {
        foreach (PosixSignal signal in (PosixSignal[])[PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP])
            _signals.Add(PosixSignalRegistration.Create(signal, OnSignal));
    }

    /// <summary>Call this on the thread that is about to run the script.</summary>
    public void Watch(TimeSpan? timeout)
    {
        _script = new RunningScript();
        if (timeout < LongestSleep)
            new Thread(() => AbandonAfter(timeout.Value)) { IsBackground = true }.Start();
    }

    /// <summary>Writes the script's own error. It never returns if the process is already being ended.</summary>
    public void Report(string error)
    {
        lock (_reporting)
        {
            terminal.Error.Write(error + "\n");
            _hasReported = true;
        }
    }

    /// <summary>Call this when the script has ended, so that slow output is not taken for a slow script.</summary>
    public void Release()
    {
        lock (_reporting)
            _script = null;
    }

    private static void AtMostBriefly(Action action)
    {
        // Closing a file under a running script can fail, and a full pipe can block.
        Task.WaitAny([Task.Factory.StartNew(action, default, TaskCreationOptions.LongRunning, TaskScheduler.Default)], LongestReport);
    }

    private void OnSignal(PosixSignalContext context)
    {
        if (context.Signal == PosixSignal.SIGINT && !context.Cancel)
            Abandon("the script was interrupted");
        terminal.TryFlush();
    }

    private void AbandonAfter(TimeSpan timeout)
    {
        Thread.Sleep(timeout + Grace);
        Abandon(Limits.TimeExceeded(timeout));
    }

    private void Abandon(string message)
    {
        // The script's thread may be halfway through its own report, or blocked in it.
        bool isHeld = _reporting.TryEnter(LongestReport);
        if (_script is not { } script)
        {
            if (isHeld)
                _reporting.Exit();
            return;
        }

        string report = script.Report(message) + "\n";
        AtMostBriefly(script.CloseFiles);
        AtMostBriefly(terminal.TryFlush);
        if (!_hasReported)
            AtMostBriefly(() => new Utf8Writer(new StandardStream(StandardStream.ErrorDescriptor, null)).Write(report));
        Environment.Exit(ExitStatus.UncaughtError);
    }
}
