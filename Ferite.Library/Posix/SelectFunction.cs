using System.Diagnostics;
using System.Runtime.InteropServices;
using Ferite.Library.Streams;
using Ferite.Library.Threads;
using Ferite.Runtime.Binders;
using Ferite.Runtime.Objects;

namespace Ferite.Library.Posix;

/// <summary>Waiting for several streams at once.</summary>
internal static class SelectFunction
{
    private const short Failed = 8;
    private const short HungUp = 0x10;
    private const short NotOpen = 0x20;

    /// <summary>
    /// Waits until an object in <paramref name="read"/> can be read, one in <paramref name="write"/> can be written,
    /// or one in <paramref name="except"/> has urgent data. Each needs a <c>getDescriptor</c> method. The timeout is
    /// in seconds: 0 waits for ever, and a negative one not at all. Gives null and sets <c>err</c> on failure.
    /// </summary>
    [FeriteFunction]
    public static SelectResult? Select(Frame frame, ArrayValue read, ArrayValue write, ArrayValue except, double timeout)
    {
        (Value Watched, short Wanted)[] watches =
        [
            .. read.ToValues().Select(watched => (watched, Libc.CanRead)),
            .. write.ToValues().Select(watched => (watched, Libc.CanWrite)),
            .. except.ToValues().Select(watched => (watched, Libc.HasUrgentData)),
        ];
        SelectResult? result = null;
        Files.Disk.Try(frame, () =>
        {
            Libc.PollRequest[] requests = Array.ConvertAll(watches, watch => new Libc.PollRequest(DescriptorOf(frame, watch.Watched), watch.Wanted));
            result = Wait(frame, Array.ConvertAll(watches, watch => watch.Watched), requests, timeout == 0 ? double.PositiveInfinity : timeout);
        });
        return result;
    }

    private static SelectResult Wait(Frame frame, Value[] watched, Libc.PollRequest[] requests, double seconds)
    {
        long startedAt = Stopwatch.GetTimestamp();
        for (int milliseconds = 0; ; frame.Program.State<ProgramThreads>().Attend(frame))
        {
            if (Libc.Poll(requests, (nuint)requests.Length, milliseconds) < 0 && Marshal.GetLastPInvokeError() != SystemError.Interrupted)
                throw SystemError.Last();
            double left = seconds - Stopwatch.GetElapsedTime(startedAt).TotalSeconds;
            var result = new SelectResult
            {
                Read = Ready(watched, requests, Libc.CanRead),
                Write = Ready(watched, requests, Libc.CanWrite),
                Except = Ready(watched, requests, Libc.HasUrgentData),
                Timeout = left > 0 && double.IsFinite(left) ? left : default(Value),
            };
            if (result.Read.Count + result.Write.Count + result.Except.Count > 0 || !(left > 0))
                return result;
            milliseconds = (int)Math.Min(Math.Ceiling(left * 1000), Waiting.Slice);
        }
    }

    private static ArrayValue Ready(Value[] watched, Libc.PollRequest[] requests, short wanted)
    {
        var ready = new ArrayValue();
        int signs = wanted == Libc.HasUrgentData ? wanted : wanted | Failed | HungUp;
        for (int i = 0; i < requests.Length; i++)
        {
            if ((requests[i].Happened & NotOpen) != 0)
                throw SystemError.Of(SystemError.BadDescriptor);
            bool isBuffered = wanted == Libc.CanRead && StreamObject.Behind(watched[i]) is { HasBufferedInput: true };
            if (requests[i].Wanted == wanted && (isBuffered || (requests[i].Happened & signs) != 0))
                ready.Add(watched[i]);
        }

        return ready;
    }

    private static int DescriptorOf(Frame frame, Value watched)
    {
        if (watched.Ref is not ScriptObject target || !Dispatch.TryCall(frame, target, "getDescriptor", [], out Value descriptor))
            throw new IOException($"select needs objects with a getDescriptor method, not {Errors.Describe(watched)}", SystemError.InvalidArgument);
        return descriptor is { IsInteger: true, Bits: >= 0 and <= int.MaxValue } ? (int)descriptor.Bits : throw SystemError.Of(SystemError.BadDescriptor);
    }
}
