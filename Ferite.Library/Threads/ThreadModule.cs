namespace Ferite.Library.Threads;

/// <summary>
/// Threads that run in parallel and share the program's objects and globals. Guard shared data with <c>atomic</c>
/// or a Mutex: a race on a plain variable may lose an update. A script ends when all its threads have.
/// </summary>
/// <example>
/// class Worker extends Thread {
///     function run() { Console.println("working"); }
/// }
/// object worker = new Worker();
/// worker.start();
/// Thread.join(worker);
/// </example>
internal static class ThreadModule
{
    public static ModuleDefinition Definition => new(
        "thread",
        [],
        new Export("Thread", typeof(ThreadObject)),
        new Export("Mutex", typeof(MutexObject)),
        new Export("Event", typeof(EventObject)));
}
