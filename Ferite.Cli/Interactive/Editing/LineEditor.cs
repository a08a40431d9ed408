using System.Text;
using Ferite.Cli.Interactive.Completion;
using PrettyPrompt;
using PrettyPrompt.Consoles;
using PrettyPrompt.Highlighting;

namespace Ferite.Cli.Interactive.Editing;

/// <summary>Reads entries from a terminal, with editing, history, highlighting and completion.</summary>
internal sealed class LineEditor : IEntryReader
{
    public const int MinimumWidth = 20;

    private static readonly TimeSpan KeyPollInterval = TimeSpan.FromMilliseconds(10);

    private readonly Keyboard _keyboard = new();
    private readonly Prompt _prompt;

    private LineEditor(EntrySyntax syntax, Completer completer)
    {
        var keys = new KeyBindings(
            newLine: new KeyPressPatterns(new(ConsoleModifiers.Shift, ConsoleKey.Enter), new(ConsoleModifiers.Alt, ConsoleKey.Enter)),
            submitPrompt: new KeyPressPatterns(new(ConsoleKey.Enter), new(ConsoleModifiers.Control, ConsoleKey.Enter)));
        var configuration = new PromptConfiguration(keys, Marker("> "), selectedCompletionItemMarkSymbol: Marker(">"));
        _prompt = new Prompt(HistoryFile.Prepare(), new EditorCallbacks(syntax, completer, _keyboard), _keyboard, configuration);
    }

    public static IEntryReader Open(EntrySyntax syntax, Completer completer) => new LineEditor(syntax, completer);

    public string? ReadEntry()
    {
        long keysBefore = _keyboard.KeysRead;
        Keyboard.MarkPastes(true);
        try
        {
            StartFreshLine();
            PromptResult result = _prompt.ReadLineAsync().GetAwaiter().GetResult();
            return result is KeyPressCallbackResult ? null : result.Text;
        }
        catch (Exception failure) when (_keyboard.KeysRead > keysBefore)
        {
            // Ctrl-V with no clipboard, for one. A failure that no key caused would only happen again.
            Console.WriteLine($"\nferite: {failure.Message} Up recalls what you typed.");
            return "";
        }
        finally
        {
            Keyboard.MarkPastes(false);
        }
    }

    /// <summary>Polls for keys, because nothing can cancel the console's own <c>ReadLine</c>.</summary>
    public string? ReadLine(CancellationToken cancellation)
    {
        var line = new StringBuilder();
        while (!cancellation.IsCancellationRequested)
        {
            if (!Console.KeyAvailable)
            {
                Thread.Sleep(KeyPollInterval);
                continue;
            }

            switch (Console.ReadKey(intercept: true))
            {
                case { Key: ConsoleKey.Enter }:
                    Console.WriteLine();
                    return line.ToString();
                case { Key: ConsoleKey.D, Modifiers: ConsoleModifiers.Control } when line.Length == 0:
                    return null;
                case { Key: ConsoleKey.Backspace } when line.Length > 0:
                    line.Length -= line.Length > 1 && char.IsLowSurrogate(line[^1]) ? 2 : 1;
                    Console.Write("\b \b");
                    break;
                case { KeyChar: var typed } when typed == '\t' || !char.IsControl(typed):
                    line.Append(typed);
                    Console.Write(typed);
                    break;
            }
        }

        return null;
    }

    public void StartFreshLine()
    {
        // Scripts write past the console class, and any escape sequence makes it forget where it thought the cursor was.
        if (!OperatingSystem.IsWindows())
            Console.Write("\e[0m");
        if (Console.CursorLeft > 0)
            Console.WriteLine();
    }

    public void Dispose() => _prompt.DisposeAsync().AsTask().GetAwaiter().GetResult();

    private static FormattedString Marker(string text) =>
        PromptConfiguration.HasUserOptedOutFromColor ? text : new FormattedString(text, new FormatSpan(0, 1, AnsiColor.Green));
}
