using Ferite.Library.Streams;
using Ferite.Library.Threads;

namespace Ferite.Library.Systems;

/// <summary>The running program: ending it, pausing it, its environment and the commands that it runs.</summary>
/// <example>
/// Sys.env.write("GREETING", "hello");
/// if (Sys.system('echo $GREETING') != 0)
///     Sys.exit(1);
/// </example>
internal static class SysModule
{
    /// <summary>For <c>setlocale</c>: everything.</summary>
    [FeriteVariable("LC_ALL")]
    public const long LocaleAll = 6;

    /// <summary>For <c>setlocale</c>: messages.</summary>
    [FeriteVariable("LC_MESSAGES")]
    public const long LocaleMessages = 5;

    /// <summary>For <c>setlocale</c>: numbers.</summary>
    [FeriteVariable("LC_NUMERIC")]
    public const long LocaleNumeric = 1;

    /// <summary>For <c>setlocale</c>: dates and times.</summary>
    [FeriteVariable("LC_TIME")]
    public const long LocaleTime = 2;

    public static ModuleDefinition Definition => new(
        "sys",
        ["stream", "env"],
        new Export("Sys", typeof(SysModule)) { IsPure = true },
        new Export("Sys", typeof(MachineFunctions)));

    /// <summary>Collects garbage, runs the destructors of unreachable objects, and closes unreachable streams.</summary>
    [FeriteFunction("gc")]
    public static void Collect(Frame frame) => OpenStreams.Collect(frame);

    /// <summary>Writes a warning, with its place in the script, to standard error if warnings are shown.</summary>
    [FeriteFunction]
    public static void Warning(Frame frame, string message) => frame.Program.Engine.Warn(frame, message.TrimEnd('\n'));

    /// <summary>Raises an error with a message and a number.</summary>
    [FeriteFunction]
    public static Value Error(Frame frame, string message, long number) => frame.RaiseError(message, number);

    /// <summary>Describes an error number of the operating system, as in <c>2: No such file or directory</c>.</summary>
    [FeriteFunction]
    public static string Strerror(long number) => FormattableString.Invariant($"{number}: ") + number switch
    {
        -1 => "Generic Error",
        0 => "Success",
        _ => SystemError.Describe(int.CreateSaturating(number)),
    };

    /// <summary>Ends the program, and its threads, with a status. It cannot be caught, and never ends a host's process.</summary>
    [FeriteFunction]
    public static void Exit(Frame frame, long status)
    {
        frame.Program.State<ProgramThreads>().Exit(frame, (int)status);
        throw new FeriteExitException((int)status);
    }

    /// <summary>The name of the script that was run, as it was given.</summary>
    [FeriteFunction]
    public static string ScriptName(Frame frame) => frame.Program.State<ProgramThreads>().ScriptName(frame);

    /// <summary>The version of the language, as in <c>ferite 1.1.19</c>.</summary>
    [FeriteFunction]
    public static string GetVersion() => "ferite 1.1.19";

    /// <summary>Pauses for some seconds. Gives 0, or the whole seconds left if an alarm or a signal cut the pause short.</summary>
    [FeriteFunction]
    public static long Sleep(Frame frame, double seconds) => (long)Waiting.Sleep(frame, seconds);

    /// <summary>Pauses for some microseconds, and gives that number.</summary>
    [FeriteFunction]
    public static long Usleep(Frame frame, long microseconds)
    {
        Waiting.Sleep(frame, microseconds / 1e6);
        return microseconds;
    }

    /// <summary>The seconds since the start of 1970, UTC, with a fraction.</summary>
    [FeriteFunction]
    public static double Timestamp() => (DateTime.UtcNow - DateTime.UnixEpoch).TotalSeconds;

    /// <summary>A new stream on standard input.</summary>
    [FeriteFunction]
    public static StdioStream Stdin(Frame frame) => StdioStream.Standard(frame, StandardChannel.Input);

    /// <summary>A new stream on standard output.</summary>
    [FeriteFunction]
    public static StdioStream Stdout(Frame frame) => StdioStream.Standard(frame, StandardChannel.Output);

    /// <summary>A new stream on standard error.</summary>
    [FeriteFunction]
    public static StdioStream Stderr(Frame frame) => StdioStream.Standard(frame, StandardChannel.Error);

    /// <summary>Numbers and dates are written the same way everywhere, so asking for any locale but C only gives a warning.</summary>
    [FeriteFunction]
    public static void Setlocale(Frame frame, long category, string locale)
    {
        if (locale is not ("" or "C" or "POSIX") && !locale.StartsWith("C.", StringComparison.Ordinal))
            frame.Program.Engine.Warn(frame, $"the locale '{locale}' has no effect: numbers and dates always use the C locale");
    }
}
