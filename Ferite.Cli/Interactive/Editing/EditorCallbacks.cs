using Ferite.Cli.Interactive.Completion;
using Microsoft.Scripting;
using PrettyPrompt;
using PrettyPrompt.Completion;
using PrettyPrompt.Consoles;
using PrettyPrompt.Documents;
using PrettyPrompt.Highlighting;

namespace Ferite.Cli.Interactive.Editing;

/// <summary>Teaches the editor ferite: when an entry is finished, how to indent and colour it, and what may come next.</summary>
internal sealed class EditorCallbacks(EntrySyntax syntax, Completer completer, Keyboard keyboard) : PromptCallbacks
{
    private const int IndentSize = 4;

    // A key's callback sees the text only after the key has changed it.
    private bool _wasEmpty;

    protected override IEnumerable<(KeyPressPattern Pattern, KeyPressCallbackAsync Callback)> GetKeyPressCallbacks() =>
        [(new KeyPressPattern(ConsoleModifiers.Control, ConsoleKey.D), (_, _, _) => Task.FromResult(_wasEmpty ? new KeyPressCallbackResult("", null) : null))];

    protected override Task<KeyPress> TransformKeyPressAsync(string text, int caret, KeyPress keyPress, CancellationToken cancellationToken)
    {
        _wasEmpty = text.Length == 0;
        return Task.FromResult(keyPress.ObjectPattern switch
        {
            ConsoleKey.Enter when syntax.Finished(text) is null => Key(ConsoleKey.Enter, ConsoleModifiers.Shift, '\n'),
            ConsoleKey.Tab when !string.IsNullOrWhiteSpace(LineBefore(text, caret)) => Complete(text, caret),
            (ConsoleModifiers.Control, ConsoleKey.D) when text.Length > 0 => Key(ConsoleKey.Delete),
            (ConsoleModifiers.Control, ConsoleKey.A) => Key(ConsoleKey.Home),
            (ConsoleModifiers.Control, ConsoleKey.E) => Key(ConsoleKey.End),
            (ConsoleModifiers.Control, ConsoleKey.W) => Key(ConsoleKey.Backspace, ConsoleModifiers.Control),
            _ => keyPress,
        });
    }

    /// <summary>Indents a line as it is started, and again if a closing bracket is the first thing on it.</summary>
    protected override Task<(string Text, int Caret)> FormatInput(string text, int caret, KeyPress keyPress, CancellationToken cancellationToken)
    {
        string line = LineBefore(text, caret);
        int start = caret - line.Length;
        bool isStarted = line.Length == 0 && keyPress.ConsoleKeyInfo is { Key: ConsoleKey.Enter, Modifiers: not 0 } && !keyboard.IsBehind;
        bool isClosed = keyPress.ConsoleKeyInfo.KeyChar is '}' or ']' or ')' && line.TrimStart().Length == 1;
        if (start == 0 || !(isStarted || isClosed) || syntax.EndsInsideToken(text[..caret]))
            return Task.FromResult((text, caret));
        string head = text[..start] + new string(' ', IndentSize * syntax.Depth(text[..caret])) + line.TrimStart();
        return Task.FromResult((head + text[caret..], head.Length));
    }

    protected override Task<IReadOnlyCollection<FormatSpan>> HighlightCallbackAsync(string text, CancellationToken cancellationToken)
    {
        var spans = new List<FormatSpan>();
        Token? previous = null;
        foreach (Token token in syntax.Tokens(text))
        {
            if (ColourOf(token, isMember: previous?.SelectsMember == true) is { } colour)
                spans.Add(new FormatSpan(token.Start, token.Text.Length, colour));
            previous = token;
        }

        return Task.FromResult<IReadOnlyCollection<FormatSpan>>(spans);
    }

    // A menu that opened unasked would take Enter and the arrows.
    protected override Task<bool> ShouldOpenCompletionWindowAsync(string text, int caret, KeyPress keyPress, CancellationToken cancellationToken) => Task.FromResult(false);

    protected override Task<TextSpan> GetSpanToReplaceByCompletionAsync(string text, int caret, CancellationToken cancellationToken) =>
        Task.FromResult(TextSpan.FromBounds(completer.WordStart(text[..caret]), caret));

    protected override Task<IReadOnlyList<CompletionItem>> GetCompletionItemsAsync(string text, int caret, TextSpan spanToBeReplaced, CancellationToken cancellationToken) =>
        Task.FromResult<IReadOnlyList<CompletionItem>>([.. completer.Complete(text[..caret]).Select(candidate =>
            new CompletionItem(candidate.Name, getExtendedDescription: _ => Task.FromResult<FormattedString>(candidate.Describe())))]);

    private static AnsiColor? ColourOf(Token token, bool isMember) => token.Category switch
    {
        TokenCategory.Keyword or TokenCategory.Identifier when !isMember && Keywords.All.Contains(token.Text) => AnsiColor.Magenta,
        TokenCategory.NumericLiteral => AnsiColor.Cyan,
        TokenCategory.StringLiteral => AnsiColor.Green,
        TokenCategory.Comment or TokenCategory.LineComment => AnsiColor.BrightBlack,
        TokenCategory.Error => AnsiColor.Red,
        _ => null,
    };

    private static string LineBefore(string text, int caret) => text[(text.AsSpan(0, caret).LastIndexOf('\n') + 1)..caret];

    private static KeyPress Key(ConsoleKey key, ConsoleModifiers modifiers = default, char character = '\0', string? pasted = null) =>
        new(new ConsoleKeyInfo(character, key, modifiers == ConsoleModifiers.Shift, alt: false, modifiers == ConsoleModifiers.Control), pasted);

    /// <summary>Types what all the candidates share, as a shell does, or else opens the menu.</summary>
    private KeyPress Complete(string text, int caret)
    {
        string typed = text[completer.WordStart(text[..caret])..caret];
        string[] names = [.. completer.Complete(text[..caret]).Select(candidate => candidate.Name).Where(name => name.StartsWith(typed, StringComparison.Ordinal))];
        string shared = names.Length == 0 ? typed : names.Aggregate((common, name) => common[..common.AsSpan().CommonPrefixLength(name)]);
        return shared.Length > typed.Length
            ? Key(ConsoleKey.Insert, ConsoleModifiers.Shift, pasted: shared[typed.Length..])
            : Key(ConsoleKey.Spacebar, ConsoleModifiers.Control);
    }
}
