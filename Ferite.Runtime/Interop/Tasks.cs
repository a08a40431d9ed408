using System.Reflection;

namespace Ferite.Runtime.Interop;

/// <summary>Waiting for a <see cref="Task"/> or a <see cref="ValueTask"/>, and giving one where it is wanted.</summary>
internal static class Tasks
{
    public static bool IsAwaitable(Type type) =>
        type.IsAssignableTo(typeof(Task)) || type == typeof(ValueTask) || (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(ValueTask<>));

    public static bool HasResult(Type type) => IsAwaitable(type) && ResultOf(type) is not null;

    /// <summary>Gives the task's result, or throws its own exception.</summary>
    public static Value Wait(Frame frame, object awaitable)
    {
        Task task = AsTask(awaitable);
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
        return ResultOf(task.GetType()) is { } result ? Boundary.FromObject(result.GetValue(task)) : Value.Void;
    }

    /// <summary>What a script gives to an asynchronous caller: its own task if that fits, or else a finished one with its result.</summary>
    public static object Completed(ScriptProgram program, Value result, Type type)
    {
        if (type.IsInstanceOfType(result.Ref))
            return result.Ref!;
        if (result.Is(Kinds.Foreign) && IsAwaitable(result.Ref!.GetType()))
            result = HostCall.Run(program, result.Ref, Wait);
        if (type.GenericTypeArguments is not [var inner])
            return type.IsValueType ? default(ValueTask) : Task.CompletedTask;
        MethodInfo fromResult = (type.IsValueType ? typeof(ValueTask) : typeof(Task)).GetMethod(nameof(Task.FromResult))!.MakeGenericMethod(inner);
        return fromResult.Invoke(null, [Converter.For(inner).ConvertOrFail(program, result)])!;
    }

    private static Task AsTask(object awaitable) =>
        awaitable as Task ?? (Task)awaitable.GetType().GetMethod(nameof(ValueTask.AsTask))!.Invoke(awaitable, BindingFlags.DoNotWrapExceptions, null, null, null)!;

    // The task of an async method that gives nothing has a result of a hidden type.
    private static PropertyInfo? ResultOf(Type type) => type.GetProperty(nameof(Task<object>.Result)) is { PropertyType.Name: not "VoidTaskResult" } result ? result : null;
}
