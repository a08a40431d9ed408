namespace Ferite.Languages.Tests.Support;

internal static class Stress
{
    public static string Times(this string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    public static T OnSmallStack<T>(Func<T> work)
    {
        var task = new Task<T>(work);
        new Thread(task.RunSynchronously, 256 << 10).Start();
        return task.GetAwaiter().GetResult();
    }
}
