using PrettyPrompt.Consoles;

namespace Ferite.Cli.Interactive.Editing;

/// <summary>
/// The editor takes any keys that arrive together for a paste, which would turn an Enter typed ahead, or over a slow
/// link, into a mere new line. This shows it keys together only for an escape sequence or a paste that the terminal marked.
/// </summary>
internal sealed class Keyboard : SystemConsole, IConsole
{
    private const string PasteStart = "\e[200~";
    private const string PasteEnd = "\e[201~";

    private readonly Queue<ConsoleKeyInfo> _together = new();
    private ConsoleKeyInfo? _afterEscape;

    /// <summary>Whether keys are coming faster than they are shown, as in a paste that the terminal did not mark.</summary>
    public bool IsBehind => KeyAvailable;

    public long KeysRead { get; private set; }

    // Windows consoles do not mark pastes for ReadKey, so there the editor's own guess is the best there is.
    bool IConsole.KeyAvailable => OperatingSystem.IsWindows() ? KeyAvailable : _together.Count > 0;

    public static void MarkPastes(bool isOn)
    {
        if (!OperatingSystem.IsWindows())
            Console.Write(isOn ? "\e[?2004h" : "\e[?2004l");
    }

    public override ConsoleKeyInfo ReadKey(bool intercept)
    {
        while (_together.Count == 0)
        {
            List<ConsoleKeyInfo> keys = ReadSequence();
            foreach (ConsoleKeyInfo key in EndsWith(keys, PasteStart) ? ReadPaste() : keys)
                _together.Enqueue(key);
        }

        KeysRead++;
        return _together.Dequeue();
    }

    private static bool EndsWith(List<ConsoleKeyInfo> keys, string sequence) =>
        keys.Count >= sequence.Length && keys[^sequence.Length..].Select(key => key.KeyChar).SequenceEqual(sequence);

    private List<ConsoleKeyInfo> ReadSequence()
    {
        List<ConsoleKeyInfo> keys = [_afterEscape ?? base.ReadKey(intercept: true)];
        _afterEscape = null;
        if (keys[0].Key != ConsoleKey.Escape || !KeyAvailable)
            return keys;
        ConsoleKeyInfo second = base.ReadKey(intercept: true);
        if (second.Key == ConsoleKey.Enter)
            return [new ConsoleKeyInfo('\n', ConsoleKey.Enter, shift: false, alt: true, control: false)];
        if (second.KeyChar is not ('[' or 'O'))
        {
            _afterEscape = second;
            return keys;
        }

        // A control sequence goes on with any parameters, and one final character from '@' up.
        keys.Add(second);
        while (KeyAvailable && (keys.Count < 3 || keys[^1].KeyChar < '@'))
            keys.Add(base.ReadKey(intercept: true));
        return keys;
    }

    private List<ConsoleKeyInfo> ReadPaste()
    {
        List<ConsoleKeyInfo> keys = [];
        while (!EndsWith(keys, PasteEnd))
            keys.Add(base.ReadKey(intercept: true));
        return keys[..^PasteEnd.Length];
    }
}
