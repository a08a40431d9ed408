using System.Reflection;

namespace Ferite.Runtime.Interop;

/// <summary>Waiting for a <see cref="Task"/> or a <see cref="ValueTask"/>.</summary>
internal static class Tasks
{
    public static bool IsAwaitable(Type type) =>
        type.IsAssignableTo(typeof(Task)) || type == typeof(ValueTask) || (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(ValueTask<>));

    /// <summary>What a script gives where a task is wanted: its own task, or a finished one.</summary>
    public static Task AsTask(Value result) => result.Ref as Task ?? Task.CompletedTask;

    /// <summary>Gives the task's result, or throws its own exception.</summary>
    public static Value Wait(Frame frame, object awaitable)
    {
        Task task = awaitable as Task ?? (Task)awaitable.GetType().GetMethod(nameof(ValueTask.AsTask))!.Invoke(awaitable, null)!;
        try
        {
            Task.WaitAny([task], frame.Cancellation);
        }
        catch (OperationCanceledException)
        {
            frame.Poll();
            throw;
        }

        task.GetAwaiter().GetResult();
        PropertyInfo? result = task.GetType().GetProperty(nameof(Task<object>.Result));
        return result is null || result.PropertyType.Name == "VoidTaskResult" ? Value.Void : Boundary.FromObject(result.GetValue(task));
    }
}
