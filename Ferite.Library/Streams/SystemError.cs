using System.Runtime.InteropServices;

namespace Ferite.Library.Streams;

/// <summary>Failures of the operating system, as exceptions that carry the errno and as scripts see them in <c>err</c>.</summary>
internal static class SystemError
{
    public const int NoEntry = 2;
    public const int Interrupted = 4;
    public const int InputOutput = 5;
    public const int BadDescriptor = 9;
    public const int AccessDenied = 13;
    public const int Exists = 17;
    public const int NotADirectory = 20;
    public const int InvalidArgument = 22;
    public const int TooManyFiles = 24;
    public const int IllegalSeek = 29;

    public static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    public static IOException Of(int number) => new(Describe(number), number);

    public static IOException Last() => Of(Marshal.GetLastPInvokeError());

    public static string Describe(int number) => !OperatingSystem.IsWindows() ? Marshal.GetPInvokeErrorMessage(number) : number switch
    {
        NoEntry => "No such file or directory",
        BadDescriptor => "Bad file descriptor",
        AccessDenied => "Permission denied",
        Exists => "File exists",
        NotADirectory => "Not a directory",
        InvalidArgument => "Invalid argument",
        IllegalSeek => "Illegal seek",
        _ => $"Error {number}",
    };

    public static bool IsFailure(Exception exception) => exception is IOException or UnauthorizedAccessException or ObjectDisposedException;

    public static int NumberOf(Exception failure) => failure switch
    {
        FileNotFoundException or DirectoryNotFoundException => NoEntry,
        UnauthorizedAccessException => AccessDenied,
        ObjectDisposedException => BadDescriptor,
        _ => failure.HResult > 0 ? failure.HResult : InputOutput,
    };

    public static string TextOf(Exception failure) => failure.GetType() == typeof(IOException) ? failure.Message : Describe(NumberOf(failure));

    /// <summary>Sets <c>err</c>, and gives false for the caller to return.</summary>
    public static bool Report(Frame frame, int number)
    {
        frame.SetError(number, Describe(number));
        return false;
    }

    /// <summary>Sets <c>err</c>, and gives false for the caller to return.</summary>
    public static bool Report(Frame frame, Exception failure)
    {
        frame.SetError(NumberOf(failure), TextOf(failure));
        return false;
    }
}
