namespace Ferite.Runtime.Execution;

/// <summary>
/// Whatever the creating thread goes on to run, as seen from another thread that is about to end the process.
/// The script is still moving, so a position may be a statement out of date.
/// </summary>
internal sealed class RunningScript
{
    private readonly ScriptThread _thread = ScriptThread.Current;

    public string Report(string message) => (_thread.Root.Deeper is { } host ? ScriptTrace.Of(host, int.MaxValue) : new ScriptTrace([])).Report(message);

    public void CloseFiles() => _thread.Root.Deeper?.Function?.Program.Engine.CloseResources();
}
