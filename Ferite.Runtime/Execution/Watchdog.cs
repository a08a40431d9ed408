namespace Ferite.Runtime.Execution;

/// <summary>
/// Ticks the budgets that have a time or memory limit. It has a thread of its own, because timers run on the thread
/// pool, which the scripts to be stopped may have filled. The thread ends when it has been idle for a while.
/// </summary>
internal static class Watchdog
{
    private const int IdleTicksBeforeEnding = 250;

    private static readonly List<Budget> Budgets = [];
    private static bool _isRunning;

    public static void Watch(Budget budget, TimeSpan interval)
    {
        lock (Budgets)
        {
            Budgets.Add(budget);
            if (_isRunning)
                return;
            _isRunning = true;
        }

        new Thread(() => Run(interval)) { IsBackground = true, Name = "ferite limits" }.UnsafeStart();
    }

    public static void Unwatch(Budget budget)
    {
        lock (Budgets)
            Budgets.Remove(budget);
    }

    private static void Run(TimeSpan interval)
    {
        for (int idle = 0; ;)
        {
            Thread.Sleep(interval);
            Budget[] watched;
            lock (Budgets)
            {
                watched = [.. Budgets];
                idle = watched.Length == 0 ? idle + 1 : 0;
                if (!(_isRunning = idle < IdleTicksBeforeEnding))
                    return;
            }

            foreach (Budget budget in watched)
                budget.Tick();
        }
    }
}
