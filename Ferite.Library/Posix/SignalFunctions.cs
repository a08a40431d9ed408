using System.Runtime.InteropServices;
using Ferite.Library.Streams;
using Ferite.Library.Threads;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Posix;

/// <summary>Sending and handling signals.</summary>
internal static partial class SignalFunctions
{
    /// <summary>
    /// Sends a signal to a process, or with a negative id to a group. Gives false and sets <c>err</c> on failure. In
    /// a hosted program it raises if the signal would reach the host and the program has no handler for it.
    /// </summary>
    [FeriteFunction]
    public static bool Kill(Frame frame, long process, long signal)
    {
        if (process != (int)process || signal != (int)signal)
            return SystemError.Report(frame, SystemError.InvalidArgument);
        bool isOwn = process == Environment.ProcessId;
        if (isOwn && frame.Program.State<ProgramSignals>().TryHandle(frame, (int)signal))
            return true;
        if (signal != 0 && (isOwn || process is 0 or -1 || process == -OwnGroup()))
        {
            PosixModule.RequireOwnProcess(frame, "kill");
            StandardChannel.FlushOutput(frame.Program.Engine);
        }

        return PosixModule.Succeeded(frame, Send((int)process, (int)signal));
    }

    /// <summary>
    /// Makes a signal call a method of an object or, if that is null, a function. It is given the signal's number,
    /// and runs on the main thread if that is asleep or waiting, otherwise on another. Gives false and sets
    /// <c>err</c> if there is no such function or the signal cannot be handled.
    /// </summary>
    [FeriteFunction]
    public static bool RegisterSigHandler(Frame frame, long signal, string functionName, ScriptObject? target)
    {
        if (NamedFunction.Find(frame, functionName, target) is not { } function)
        {
            frame.SetError(SystemError.InvalidArgument, $"there is no function '{functionName}' to handle the signal");
            return false;
        }

        Value[] arguments = [signal, Value.Of(target)];
        return frame.Program.State<ProgramSignals>().Register(frame, signal, inner => function.Call(inner, arguments));
    }

    /// <summary>Undoes <c>registerSigHandler</c> or <c>ignoreSignal</c>. Gives false and sets <c>err</c> if the signal cannot be handled.</summary>
    [FeriteFunction]
    public static bool ResetSigAction(Frame frame, long signal) => frame.Program.State<ProgramSignals>().Reset(frame, signal);

    /// <summary>Makes a signal do nothing, until it is reset or the engine shuts down. Gives false and sets <c>err</c> on failure.</summary>
    [FeriteFunction]
    public static bool IgnoreSignal(Frame frame, long signal) => frame.Program.State<ProgramSignals>().Register(frame, signal, handler: null);

    [LibraryImport("libc", EntryPoint = "kill", SetLastError = true)]
    private static partial int Send(int process, int signal);

    [LibraryImport("libc", EntryPoint = "getpgrp")]
    private static partial int OwnGroup();
}
