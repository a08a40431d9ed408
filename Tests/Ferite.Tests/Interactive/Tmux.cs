using System.Diagnostics;
using Ferite.Tests.Support;

namespace Ferite.Tests.Interactive;

/// <summary>A real terminal, on a tmux server of its own, that runs one shell line in which <c>$FERITE</c> is the command.</summary>
internal sealed class Tmux : IDisposable
{
    private static readonly TimeSpan GiveUpAfter = TimeSpan.FromMinutes(1);

    private readonly ScratchFolder _folder = new();

    public Tmux(string line)
    {
        string script = _folder.Write("run.sh", $"""
            unset NO_COLOR
            export FERITE='{Command.Executable}' FERITE_HISTORY=history TERM=screen
            trap : INT
            {line}
            echo "status $?"
            exec cat
            """);
        Run("new-session", "-d", "-x", "140", "-y", "60", "-c", _folder.Path, "sh", script);
    }

    /// <summary>The screen with its colours as escape sequences.</summary>
    public string Coloured => Run("capture-pane", "-p", "-e");

    private string Screen => Run("capture-pane", "-p", "-S", "-").TrimEnd();

    /// <summary>Each is text, or tmux's name for a key. tmux would take a last ';' for the end of its command.</summary>
    public void Press(params string[] keys) => Run(["send-keys", .. keys.Select(key => key.EndsWith(';') ? key[..^1] + "\\;" : key)]);

    public void Paste(string text)
    {
        Run("load-buffer", _folder.Write("paste", text));
        Run("paste-buffer", "-p");
    }

    public void WaitForEnding(string text) => WaitUntil(screen => screen.EndsWith(text, StringComparison.Ordinal), text);

    public void WaitFor(string text) => WaitUntil(screen => screen.Contains(text, StringComparison.Ordinal), text);

    public void WaitForCursor(int row, int column) =>
        WaitUntil(_ => Run("display-message", "-p", "#{cursor_y} #{cursor_x}") == $"{row} {column}\n", $"the cursor at row {row}, column {column}");

    public void Dispose()
    {
        Run("kill-server");
        _folder.Dispose();
    }

    private void WaitUntil(Func<string, bool> isShown, string wanted)
    {
        for (var waited = Stopwatch.StartNew(); !isShown(Screen); Thread.Sleep(20))
        {
            if (waited.Elapsed > GiveUpAfter)
                Assert.Fail($"The screen never showed:\n{wanted}\nIt shows:\n{Screen}");
        }
    }

    private string Run(params string[] arguments)
    {
        Command.Result result = Command.Run(new ProcessStartInfo("tmux", ["-u", "-S", Path.Combine(_folder.Path, "socket"), "-f", "/dev/null", .. arguments]));
        Assert.That(result.Status, Is.Zero, result.Errors);
        return result.Output;
    }
}
