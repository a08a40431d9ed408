namespace Ferite.LanguageServer;

/// <summary>What the name at a position means, for hover and go to definition.</summary>
internal sealed class Navigation
{
    private readonly Workspace _workspace;
    private readonly MendedScript _script;
    private readonly Probe _probe;
    private readonly ProgramModel? _model;

    public Navigation(Workspace workspace, Document document, Lsp.Position position)
    {
        _workspace = workspace;
        _script = document.Mended;
        _probe = new Probe(_script.Source, _script.FromOriginal(document.Source.OffsetOf(position)));
        _model = workspace.Ask(_script, _probe);
    }

    public Lsp.Hover? Hover(Descriptions descriptions)
    {
        if (_model is null || _probe.Symbol is null)
            return null;
        Symbol[] symbols = _probe.Constructors is { } constructors ? [_probe.Symbol, constructors] : [_probe.Symbol];
        string text = string.Join("\n\n---\n\n", symbols.SelectMany(symbol => descriptions.Of(symbol, _model)).Select(description => description.Markdown));
        return new Lsp.Hover { Range = _script.RangeOf(_probe.Span), Contents = new Lsp.MarkedStringsOrMarkupContent(new Lsp.MarkupContent { Kind = Lsp.MarkupKind.Markdown, Value = text }) };
    }

    public Lsp.LocationOrLocationLinks Definitions() =>
        new(Origins().OfType<Origin>().Distinct().Select(origin => new Lsp.LocationOrLocationLink(_workspace.Locate(origin.Source, origin.Name))));

    private IEnumerable<Origin?> Origins() => _model is null ? [] : _probe.Symbol switch
    {
        VariableSymbol variable => [variable.Origin],
        ContainerSymbol named => [_model.OriginOf(named.Container)],
        FunctionSymbol named => named.Overloads.Select(overload => overload.Function).OfType<ScriptFunction>().Select(function => _model.OriginOf(function.Code)),
        ImportSymbol { Script: { } script } => [new Origin(script, default, 0)],
        null when _probe.IsMember => Namesakes(_model, _script.Source.Text[_probe.Span.Start.._probe.Span.End]),
        _ => [],
    };

    /// <summary>A member of an object whose class is not known could be any member of that name.</summary>
    private static IEnumerable<Origin?> Namesakes(ProgramModel model, string name) => model.Scripts
        .SelectMany(script => script.Code)
        .Where(code => code.Owner is ScriptClass && code.Declaration.Name == name)
        .Select(code => code.Variable?.Origin ?? model.OriginOf(code.Declaration.Code!));
}
