namespace Ferite.LanguageServer;

/// <summary>The declarations of a script, and its top-level variables.</summary>
internal sealed class Outline(Document document)
{
    // Deeper namespaces are left out, because JSON readers refuse deep nesting.
    private const int MaxDepth = 16;

    public Lsp.SymbolInformationOrDocumentSymbolContainer Symbols(bool isNested)
    {
        IEnumerable<DeclarationSyntax> declarations = document.Mended.Syntax is not { } script ? []
            : script.Declarations.Concat(script.Startup.Statements.OfType<LocalsSyntax>().SelectMany(locals => locals.Variables)).OrderBy(declaration => declaration.Span.Start);
        Lsp.DocumentSymbol[] symbols = Describe(declarations, null, depth: 0);
        return new(isNested ? symbols.Select(symbol => new Lsp.SymbolInformationOrDocumentSymbol(symbol)) : Flatten(symbols, null));
    }

    private static Lsp.SymbolKind? KindOf(DeclarationSyntax declaration, ClassSyntax? owner) => declaration switch
    {
        NamespaceSyntax => Lsp.SymbolKind.Namespace,
        ClassSyntax type => type.Kind == ClassKind.Protocol ? Lsp.SymbolKind.Interface : Lsp.SymbolKind.Class,
        FunctionSyntax when owner is null => Lsp.SymbolKind.Function,
        FunctionSyntax { Name.Text: var name } => name == "constructor" || name == owner.Name.Text ? Lsp.SymbolKind.Constructor : Lsp.SymbolKind.Method,
        VariableSyntax variable => variable.Modifiers.HasFlag(Modifiers.Final) ? Lsp.SymbolKind.Constant : owner is null ? Lsp.SymbolKind.Variable : Lsp.SymbolKind.Field,
        _ => null,
    };

    private static string? DetailOf(DeclarationSyntax declaration) => declaration switch
    {
        FunctionSyntax function => CallSite.SignatureOf(function.Parameters).ToString().Replace(Mender.Placeholder, "", StringComparison.Ordinal),
        VariableSyntax variable => variable.Type.Keyword(),
        ClassSyntax { Modifies: true } or NamespaceSyntax { Modifies: true } => "modifies",
        ClassSyntax { Parent.Text: not Mender.Placeholder and var parent } => "extends " + parent,
        _ => null,
    };

    private Lsp.DocumentSymbol[] Describe(IEnumerable<DeclarationSyntax> declarations, ClassSyntax? owner, int depth) =>
    [
        .. from declaration in declarations
           let kind = KindOf(declaration, owner)
           where kind is not null && declaration.Name.Text != Mender.Placeholder && depth < MaxDepth
           let members = (declaration as ClassSyntax)?.Members ?? (declaration as NamespaceSyntax)?.Members
           select new Lsp.DocumentSymbol
           {
               Name = declaration.Name.Text,
               Kind = kind.Value,
               Detail = DetailOf(declaration),
               Range = document.Mended.RangeOf(declaration.Span),
               SelectionRange = document.Mended.RangeOf(declaration.Name.Span),
               Children = members is null ? null : new Lsp.Container<Lsp.DocumentSymbol>(Describe(members, declaration as ClassSyntax, depth + 1)),
           },
    ];

    private IEnumerable<Lsp.SymbolInformationOrDocumentSymbol> Flatten(IEnumerable<Lsp.DocumentSymbol>? symbols, string? container) => (symbols ?? []).SelectMany(symbol =>
        Flatten(symbol.Children, symbol.Name).Prepend(
            new Lsp.SymbolInformation { Name = symbol.Name, Kind = symbol.Kind, ContainerName = container, Location = new Lsp.Location { Uri = document.Uri, Range = symbol.Range } }));
}
