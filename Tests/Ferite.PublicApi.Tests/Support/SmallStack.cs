namespace Ferite.PublicApi.Tests.Support;

/// <summary>Runs runaway recursion on a thread whose stack soon ends.</summary>
internal static class SmallStack
{
    public static Exception FailureOf(Action work)
    {
        Exception failure = null;
        var thread = new Thread(
            () =>
            {
                try
                {
                    work();
                }
                catch (Exception exception)
                {
                    failure = exception;
                }
            },
            maxStackSize: 1 << 20);
        thread.Start();
        thread.Join();
        return failure;
    }
}
