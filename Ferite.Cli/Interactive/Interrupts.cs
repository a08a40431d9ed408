using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Ferite.Cli.Interactive;

/// <summary>Turns Ctrl-C into the cancellation of whatever the session is doing.</summary>
internal sealed class Interrupts : IDisposable
{
    // Presses this soon after another are impatience, and must not cost the session.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    private readonly Terminal _terminal;
    private readonly PosixSignalRegistration _registration;
    private readonly Lock _lock = new();
    private CancellationTokenSource? _current;
    private long _lastPress;
    private bool _hasWarned;

    public Interrupts(Terminal terminal)
    {
        _terminal = terminal;
        _registration = PosixSignalRegistration.Create(PosixSignal.SIGINT, OnInterrupt);
    }

    /// <summary>Whether the latest token has been cancelled.</summary>
    public bool WasPressed { get; private set; }

    /// <summary>A token that the next Ctrl-C cancels.</summary>
    public CancellationToken NextToken()
    {
        lock (_lock)
        {
            (_current, _hasWarned, WasPressed) = (new CancellationTokenSource(), false, false);
            return _current.Token;
        }
    }

    public void EndRun()
    {
        lock (_lock)
            _current = null;
    }

    public void Dispose()
    {
        _registration.Dispose();
        EndRun();
    }

    private void OnInterrupt(PosixSignalContext context)
    {
        context.Cancel = true;
        lock (_lock)
        {
            if (_current is null || (WasPressed && Stopwatch.GetElapsedTime(_lastPress) < Patience))
                return;
            _lastPress = Stopwatch.GetTimestamp();
            if (!WasPressed)
            {
                WasPressed = true;
                _ = _current.CancelAsync();
            }
            else if (!_hasWarned)
            {
                _hasWarned = true;
                _terminal.Error.Write("\nThe entry will stop when its call out of ferite returns. Ctrl-C again leaves the session.\n");
            }
            else
            {
                _terminal.TryFlush();
                Environment.Exit(ExitStatus.UncaughtError);
            }
        }
    }
}
