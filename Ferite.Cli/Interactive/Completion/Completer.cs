using Ferite.Hosting;
using Microsoft.Scripting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Cli.Interactive.Completion;

/// <summary>Finds the names, members and modules that may finish the word at the end of some text.</summary>
internal sealed class Completer(ScriptScope scope, EntrySyntax syntax, FeriteOptions options)
{
    private readonly Lazy<LibraryReference> _library = new();
    private readonly ScopeReader _scope = new(scope, options);

    private Subjects Subjects => field ??= new Subjects(_scope, _library.Value);

    /// <summary>Where the word that a candidate would replace begins.</summary>
    public int WordStart(string text)
    {
        // The names of modules may have hyphens.
        bool isModule = NamesModule(syntax.Tokens(text), text.Length);
        int start = text.Length;
        while (start > 0 && (IsWordCharacter(text[start - 1]) || (isModule && text[start - 1] == '-')))
            start--;
        return start;
    }

    public Candidate[] Complete(string text)
    {
        string typed = text[WordStart(text)..];
        return
        [
            .. Candidates(text, text.Length - typed.Length, name => name.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
                .Where(candidate => candidate.Name.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
                .DistinctBy(candidate => candidate.Name)
                .OrderBy(candidate => candidate.Name, StringComparer.OrdinalIgnoreCase),
        ];
    }

    private static bool IsWordCharacter(char character) => char.IsLetterOrDigit(character) || character == '_';

    private static bool NamesModule(List<Token> tokens, int end) => tokens switch
    {
        [.., { Text: "uses" } uses] => uses.End < end,
        [.., { Text: "uses" }, { Category: TokenCategory.Identifier or TokenCategory.Keyword } name] => name.End == end,
        [.., { Text: "uses" }, { Text: ['"' or '\'', .. var rest] }] => !rest.AsSpan().ContainsAny('"', '\''),
        _ => false,
    };

    private IEnumerable<Candidate> Candidates(string text, int wordStart, Func<string, bool> isWanted)
    {
        List<Token> tokens = syntax.Tokens(text);
        if (NamesModule(tokens, text.Length))
            return _library.Value.Modules.Select(module => new Candidate(module, () => _library.Value.DescribeModule(module)));
        if (tokens is [.., { IsWord: false, SelectsMember: false, Category: not (TokenCategory.Operator or TokenCategory.Grouping or TokenCategory.Delimiter) } last] && last.End == text.Length)
            return [];
        tokens.RemoveAll(token => token.Start >= wordStart || token.IsComment);
        if (tokens is [.., { SelectsMember: true }])
            return SubjectAt(tokens, tokens.Count - 2)?.Members().Where(member => member.Name.All(IsWordCharacter)) ?? [];

        // What the entry has mentioned so far includes its parameters and local variables.
        IEnumerable<string> mentioned = tokens.Where((token, i) => token.Category == TokenCategory.Identifier && (i == 0 || !tokens[i - 1].SelectsMember)).Select(token => token.Text);
        return Subjects.Names(isWanted).Concat(Keywords.All.Concat(mentioned).Select(word => new Candidate(word, () => "")));
    }

    /// <summary>What the dotted name that ends with a token stands for. A call or a subscript ends the search, as only running it would tell.</summary>
    private Subject? SubjectAt(List<Token> tokens, int last)
    {
        int first = last;
        while (first >= 2 && tokens[first].IsWord && tokens[first - 1].SelectsMember)
            first -= 2;
        Subject? subject = first < 0 ? null : tokens[first] switch
        {
            { Category: TokenCategory.StringLiteral, Text: ['"' or '\'', ..] } => Subjects.Of(""),
            { Category: TokenCategory.Identifier } root => Subjects.Named(root.Text),
            _ => null,
        };
        for (int i = first + 2; i <= last; i += 2)
            subject = subject?.Member(tokens[i].Text);
        return subject;
    }
}
