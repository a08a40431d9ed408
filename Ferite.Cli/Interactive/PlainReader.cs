using Microsoft.Win32.SafeHandles;

namespace Ferite.Cli.Interactive;

/// <summary>Reads entries a line at a time, from a pipe or from a terminal that cannot show the editor.</summary>
internal sealed class PlainReader(EntrySyntax syntax, Interrupts interrupts, TextWriter prompts) : IEntryReader
{
    private readonly StreamReader _input = new(OpenInput(), ScriptInput.Encoding);
    private readonly Lock _lock = new();

    // A read that Ctrl-C abandoned is still under way, and the next reader takes its line.
    private Task<string?>? _pending;

    public string? ReadEntry()
    {
        CancellationToken interrupted = interrupts.NextToken();
        string? entry = null;
        do
        {
            prompts.Write(entry is null ? "> " : ". ");
            if (ReadLine(interrupted) is not { } line)
            {
                prompts.Write('\n');
                return interrupted.IsCancellationRequested ? "" : entry;
            }

            entry = entry is null ? line : $"{entry}\n{line}";
        }
        while (syntax.Finished(entry) is null);
        return entry;
    }

    public string? ReadLine(CancellationToken cancellation)
    {
        lock (_lock)
        {
            try
            {
                Task<string?> read = _pending ??= Task.Run(_input.ReadLine, CancellationToken.None);
                Task.WaitAny([read], cancellation);
                _pending = null;
                return read.GetAwaiter().GetResult();
            }
            catch (OperationCanceledException)
            {
                return null;
            }
        }
    }

    public void StartFreshLine()
    {
        // The terminal has echoed ^C.
        if (interrupts.WasPressed)
            prompts.Write('\n');
    }

    public void Dispose() => _input.Dispose();

    // The console's own stream would take echo and line editing away from a Unix terminal.
    private static Stream OpenInput() => OperatingSystem.IsWindows()
        ? Console.OpenStandardInput()
        : new FileStream(new SafeFileHandle(0, ownsHandle: false), FileAccess.Read, bufferSize: 0);
}
