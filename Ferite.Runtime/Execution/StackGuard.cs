using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Ferite.Runtime.Execution;

/// <summary>Keeps recursion from overflowing the thread's stack, which would end the process.</summary>
internal static class StackGuard
{
    private const int SpareStackSize = 64 << 20;

    public static bool HasRoom => RuntimeHelpers.TryEnsureSufficientExecutionStack();

    public static void Check()
    {
        if (!HasRoom)
            throw Errors.TooDeep();
    }

    /// <summary>Goes on with work of bounded depth, such as compiling, on a thread with a stack of its own.</summary>
    public static T OnNewStack<T>(Func<T> work)
    {
        T result = default!;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(
            () =>
            {
                try
                {
                    result = work();
                }
                catch (Exception exception)
                {
                    failure = ExceptionDispatchInfo.Capture(exception);
                }
            },
            SpareStackSize);
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;
    }
}
