using System.Reflection;

namespace Ferite.Runtime.Interop;

/// <summary>Errors on their way between script code and the .NET code that called it.</summary>
internal static class Failures
{
    /// <summary>A script's own error, out of what <c>List.Sort</c>, <c>Parallel.For</c> or reflection put around it.</summary>
    public static Exception Unwrapped(Exception exception)
    {
        Exception inner = exception;
        while (inner is InvalidOperationException or AggregateException or TargetInvocationException && inner.InnerException is { } cause)
            inner = cause;
        return inner is FeriteException or FeriteExitException ? inner : exception;
    }

    /// <summary>
    /// What to throw at the caller, after leaving the catch block. A rethrow within one runs on top of the stack that
    /// threw, so those of a recursion through foreign code would pile up and overflow it.
    /// </summary>
    public static Exception Leaving(in HostCall call, Exception exception) => call.Wrap(exception) ?? exception;

    /// <summary>As <see cref="HostCall.Run"/>, for calls that foreign code may nest without end.</summary>
    public static TResult Run<TState, TResult>(ScriptProgram program, TState state, Func<Frame, TState, TResult> action, bool givesCause = false)
    {
        Exception failure;
        using (var call = new HostCall(program))
        {
            try
            {
                return action(call.Frame, state);
            }
            catch (Exception exception)
            {
                failure = Leaving(call, exception);
            }
        }

        throw givesCause && failure is FeriteException { Raised: null, InnerException: { } cause } ? cause : failure;
    }

    /// <summary>Whether a delegate is one that .NET calls at the bottom of a thread, where an exception ends the process.</summary>
    public static bool HasNoCatcher(Type type) => type.FullName is
        "System.Threading.ThreadStart" or "System.Threading.ParameterizedThreadStart" or "System.Threading.TimerCallback" or "System.Threading.WaitCallback"
        or "System.Threading.WaitOrTimerCallback" or "System.Threading.SendOrPostCallback" or "System.AsyncCallback"
        or "System.IO.FileSystemEventHandler" or "System.IO.RenamedEventHandler" or "System.IO.ErrorEventHandler"
        or "System.Diagnostics.DataReceivedEventHandler" or "System.ConsoleCancelEventHandler";
}
