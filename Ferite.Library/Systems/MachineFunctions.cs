using System.Globalization;
using Ferite.Library.Streams;

namespace Ferite.Library.Systems;

/// <summary>The functions of Sys that reach outside the program.</summary>
internal static class MachineFunctions
{
    /// <summary>
    /// Runs a shell command in the program's directory and environment, waits, and gives its exit status. Gives -1
    /// and sets <c>err</c> if the shell cannot be started.
    /// </summary>
    [FeriteFunction("system")]
    public static long Run(Frame frame, string command)
    {
        try
        {
            using var child = ChildProcess.Start(frame, command, ChildPipe.None);
            return child.Wait(frame.Cancellation);
        }
        catch (OperationCanceledException)
        {
            frame.Poll();
            throw;
        }
        catch (IOException failure)
        {
            SystemError.Report(frame, failure);
            return -1;
        }
    }

    /// <summary>The folders in which <c>uses</c> and <c>include</c> look for scripts.</summary>
    [FeriteFunction]
    public static ArrayValue GetLibraryPaths(Frame frame) => ArrayValue.From(frame.Program.Engine.SearchPaths);

    /// <summary>The folder that holds the library's assemblies.</summary>
    [FeriteFunction]
    public static ArrayValue GetNativeLibraryPaths() => ArrayValue.Of(Path.TrimEndingDirectorySeparator(AppContext.BaseDirectory));

    /// <summary>When the library's file was written, as in <c>Mar 15 2026 09:30:00</c>.</summary>
    [FeriteFunction]
    public static string GetBuildDate()
    {
        string path = typeof(MachineFunctions).Assembly.Location is { Length: > 0 } own ? own : Environment.ProcessPath ?? AppContext.BaseDirectory;
        DateTime written = File.GetLastWriteTimeUtc(path);
        return string.Create(CultureInfo.InvariantCulture, $"{written:MMM} {written.Day,2} {written:yyyy HH:mm:ss}");
    }
}
