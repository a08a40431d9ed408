using System.ComponentModel;
using System.Diagnostics;

namespace Ferite.Library.Systems;

/// <summary>
/// Kills a process and all that it started, once. Finding them takes longer than a limit may, so a limit has it done
/// on another thread, and only shutdown waits for that.
/// </summary>
internal sealed class TreeKiller(Engine engine, Process process) : IDisposable
{
    private readonly Lock _killing = new();
    private bool _isDone;

    public bool IsPending { get; private set; }

    public void KillSoon()
    {
        IsPending = true;
        engine.Resources.Add(this);
        ThreadPool.UnsafeQueueUserWorkItem(static killer => killer.Dispose(), this, preferLocal: false);
    }

    /// <summary>Returns when the processes have been killed.</summary>
    public void Dispose()
    {
        lock (_killing)
        {
            if (_isDone)
                return;
            _isDone = true;
            try
            {
                process.Kill(entireProcessTree: true);
            }
            catch (Exception failure) when (failure is AggregateException or Win32Exception or InvalidOperationException)
            {
                // It has ended already, or has become another user's.
            }
        }
    }
}
