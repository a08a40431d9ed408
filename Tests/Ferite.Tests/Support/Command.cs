using System.Diagnostics;
using System.Text;

namespace Ferite.Tests.Support;

/// <summary>Runs the ferite command that is built beside the tests.</summary>
internal static class Command
{
    public static string Executable { get; } = Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "ferite.exe" : "ferite");

    public static Result Run(params string[] arguments) => Run(new ProcessStartInfo(Executable, arguments));

    public static Result RunIn(ScratchFolder folder, params string[] arguments) => Run(new ProcessStartInfo(Executable, arguments) { WorkingDirectory = folder.Path });

    public static Result Pipe(string input, params string[] arguments) => Run(new ProcessStartInfo(Executable, arguments), input);

    /// <summary>Runs a shell line in which <c>$FERITE</c> is the command.</summary>
    public static Result Shell(ScratchFolder folder, string line) =>
        Run(new ProcessStartInfo("sh", ["-c", line]) { WorkingDirectory = folder.Path, Environment = { ["FERITE"] = Executable } });

    public static Result Run(ProcessStartInfo start, string input = "")
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardOutputEncoding = start.StandardErrorEncoding = Encoding.UTF8;
        using var process = Process.Start(start);
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        if (input.Length > 0)
            process.StandardInput.Write(input);
        process.StandardInput.Close();
        if (!process.WaitForExit(TimeSpan.FromMinutes(2)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail("The command did not end.");
        }

        return new Result(process.ExitCode, output.Result, errors.Result);
    }

    internal sealed record Result(int Status, string Output, string Errors = "");
}
