namespace Ferite.Library.Posix;

/// <summary>
/// The calls of a Unix system. One that fails gives false, null or -1 and sets <c>err</c>. Those that change the
/// whole process work under the <c>ferite</c> command, and raise an error in a program that .NET code is hosting.
/// </summary>
/// <example>
/// object listing = Posix.openprocess("ls", "r");
/// for (string name = listing.readln(); name != ""; name = listing.readln())
///     Console.println(Posix.stat(name.trim("\n")).getSize());
/// listing.close();
/// </example>
internal static class PosixModule
{
    public static ModuleDefinition Definition => OperatingSystem.IsWindows() ? new("posix", ["stream"], new Export("Posix", typeof(WindowsFunctions))) : new(
        "posix",
        ["stream"],
        new Export("Posix", typeof(FileFunctions)),
        new Export("Posix", typeof(ProcessFunctions)),
        new Export("Posix", typeof(UserFunctions)),
        new Export("Posix", typeof(SignalFunctions)),
        new Export("Posix", typeof(SelectFunction)),
        new Export("Posix", typeof(ProcessConstants)),
        new Export("Posix", typeof(ErrorConstants)),
        new Export("Posix", typeof(RareErrorConstants)),
        new Export("Posix.Group", typeof(GroupObject)),
        new Export("Posix.Pipe", typeof(PipeObject)),
        new Export("Posix.ProcessStream", typeof(ProcessStream)),
        new Export("Posix.Rlimit", typeof(RlimitObject)),
        new Export("Posix.Rusage", typeof(RusageObject)),
        new Export("Posix.SelectResult", typeof(SelectResult)),
        new Export("Posix.Stat", typeof(StatObject)),
        new Export("Posix.Uname", typeof(UnameObject)),
        new Export("Posix.User", typeof(UserObject)));

    /// <summary>Gives whether a call succeeded, and sets <c>err</c> if it did not.</summary>
    public static bool Succeeded(Frame frame, long result) => result >= 0 || Streams.SystemError.Report(frame, Streams.SystemError.Last());

    public static void RequireOwnProcess(Frame frame, string function)
    {
        const int NotPermitted = 1;
        if (!frame.Program.Engine.OwnsProcess)
            throw Errors.Fail($"Posix.{function} would affect the whole process of the host; run the script with the ferite command instead", NotPermitted);
    }

    /// <summary>All that there is of the module on Windows.</summary>
    private static class WindowsFunctions
    {
        /// <summary>The id of the process.</summary>
        [FeriteFunction]
        public static long Getpid() => Environment.ProcessId;

        /// <summary>Raises an error that says the function needs Unix.</summary>
        [FeriteFunction("method_missing")]
        public static void Missing(params Value[] argumentsAndName) => throw Errors.Fail($"Posix.{argumentsAndName[^1].AsString} needs a Unix system");
    }
}
