namespace Ferite.LanguageServer;

/// <summary>What could be typed at a position. The editor narrows the list to what has been typed so far.</summary>
internal sealed class Completions(Workspace workspace, Document document, Descriptions descriptions)
{
    private static readonly string[] Words = """
        abstract alias and arguments array atomic boolean break case class closure constructor continue default deliver destructor directive do else eval
        extends false final fix float for function global handle if iferr implements include instanceof integer isa modifies monitor namespace new not null
        number object or private protected protocol public raise recipient rename return self static string super switch true uses using void while
        """.Split([' ', '\n']);

    public Lsp.CompletionList At(Lsp.Position position, Lsp.CompletionContext? context)
    {
        // With a name at the cursor there is something for the checker to look up, even straight after a dot.
        int cursor = document.Source.OffsetOf(position);
        string text = document.Source.Text.Insert(cursor, Mender.Placeholder);
        if (context?.TriggerCharacter == ">" && !text.AsSpan(0, cursor).EndsWith("->"))
            return [];
        MendedScript script = document.Mend(text);
        int offset = script.FromOriginal(cursor + 1);
        var probe = new Probe(script.Source, offset);
        ProgramModel? model = workspace.Ask(script, probe);
        if (probe.Symbol is ImportSymbol)
            return new(Imports());

        IEnumerable<Lsp.CompletionItem> names = (probe.Choices ?? [])
            .Where(symbol => symbol.Name is not ("constructor" or "destructor") && !symbol.Name.Contains(Mender.Placeholder, StringComparison.Ordinal))
            .Select(symbol => ItemFor(symbol, model!));
        bool takesKeyword = model is not null && !probe.IsMember && probe.Symbol is null && IsInCode(text, cursor);
        return new(names.Concat(takesKeyword ? Words.Select(word => new Lsp.CompletionItem { Label = word, Kind = Lsp.CompletionItemKind.Keyword }) : []));
    }

    private static Lsp.CompletionItemKind KindOf(Symbol symbol) => symbol switch
    {
        ContainerSymbol { Container: ScriptClass type } => type.Kind == ClassKind.Protocol ? Lsp.CompletionItemKind.Interface : Lsp.CompletionItemKind.Class,
        FunctionSymbol function => function.Overloads[0].Owner is ScriptClass ? Lsp.CompletionItemKind.Method : Lsp.CompletionItemKind.Function,
        VariableSymbol variable => variable.IsSealed ? Lsp.CompletionItemKind.Constant : variable.Owner is ScriptClass ? Lsp.CompletionItemKind.Field : Lsp.CompletionItemKind.Variable,
        _ => Lsp.CompletionItemKind.Module,
    };

    private static Lsp.MarkupContent? Markdown(string text) => text.Length == 0 ? null : new Lsp.MarkupContent { Kind = Lsp.MarkupKind.Markdown, Value = text };

    private bool IsInCode(string text, int cursor) => document.Lex(text).ReadAll().Find(token => token.Span.End > cursor)?.Kind == TokenKind.Name;

    private Lsp.CompletionItem ItemFor(Symbol symbol, ProgramModel model)
    {
        Description first = descriptions.Of(symbol, model).First();
        return new Lsp.CompletionItem { Label = symbol.Name, Kind = KindOf(symbol), Detail = first.Declaration, Documentation = Markdown(first.Text) };
    }

    /// <summary>The modules, and the scripts beside this one.</summary>
    private IEnumerable<Lsp.CompletionItem> Imports()
    {
        string? folder = Path.GetDirectoryName(document.Source.Path);
        IEnumerable<string> scripts = !Directory.Exists(folder) ? [] : Directory.EnumerateFiles(folder, "*.fe*", new EnumerationOptions())
            .Where(path => path != document.Source.Path && Path.GetExtension(path) is ".fe" or ".feh" or ".fec");
        return workspace.ModuleNames
            .Select(name => new Lsp.CompletionItem { Label = name, Kind = Lsp.CompletionItemKind.Module, Documentation = Markdown(descriptions.Library.OfModule(name)) })
            .Concat(scripts.Select(path => new Lsp.CompletionItem { Label = Path.GetFileNameWithoutExtension(path), Kind = Lsp.CompletionItemKind.File }));
    }
}
