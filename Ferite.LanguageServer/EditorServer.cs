using OmniSharp.Extensions.LanguageServer.Protocol.Client.Capabilities;
using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Protocol.Server.Capabilities;
using OmniSharp.Extensions.LanguageServer.Server;
using Server = OmniSharp.Extensions.LanguageServer.Server.LanguageServer;

namespace Ferite.LanguageServer;

/// <summary>Connects the protocol's messages to the workspace.</summary>
internal sealed class EditorServer(Workspace workspace, bool showsWarnings)
{
    private const string Language = "ferite";

    private readonly DiagnosticPublisher _diagnostics = new(workspace, showsWarnings);
    private readonly Descriptions _descriptions = new();
    private bool _nestsSymbols;

    /// <summary>Serves until the editor says to exit or closes the input, and gives the exit status.</summary>
    public static async Task<int> RunAsync(Workspace workspace, bool showsWarnings, Stream input, Stream output)
    {
        var editor = new EditorServer(workspace, showsWarnings);
        using var watched = new WatchedInput(input);
        using Server server = Server.PreInit(options => editor.Configure(options.WithInput(watched).WithOutput(output)));
        bool wasShutDown = false;
        using IDisposable shutdown = server.Shutdown.Subscribe(_ => wasShutDown = true);

        async Task ServeAsync()
        {
            await server.Initialize(CancellationToken.None);
            await editor._diagnostics.RunAsync(server);
        }

        await await Task.WhenAny(ServeAsync(), server.WaitForExit, watched.Ended);
        return wasShutDown ? 0 : 1;
    }

    private void Configure(LanguageServerOptions options)
    {
        options.WithServerInfo(new Lsp.ServerInfo { Name = Language, Version = typeof(EditorServer).Assembly.GetName().Version!.ToString(3) });

        // Each request works on the text as it was when the request came, so an edit need not cancel it.
        options.WithContentModifiedSupport(false);
        options.OnInitialize((_, request, _) => Task.FromResult(Negotiate(request.Capabilities)));
        options.OnInitialized((_, _, response, _) => Task.FromResult(Announce(response.Capabilities)));
        options.OnTextDocumentSync(
            TextDocumentSyncKind.Full,
            uri => new TextDocumentAttributes(uri, Language),
            (Lsp.DidOpenTextDocumentParams opened) => Update(opened.TextDocument.Uri, opened.TextDocument.Version, opened.TextDocument.Text),
            (Lsp.DidCloseTextDocumentParams closed) => Close(closed.TextDocument.Uri),
            (Lsp.DidChangeTextDocumentParams changed) => Change(changed),
            (Lsp.DidSaveTextDocumentParams saved) => _diagnostics.Refresh(saved.TextDocument.Uri),
            (_, _) => new Lsp.TextDocumentSyncRegistrationOptions(TextDocumentSyncKind.Full));
        options.OnHover(
            request => AnswerAsync(request.TextDocument, document => new Navigation(workspace, document, request.Position).Hover(_descriptions)),
            (_, _) => new Lsp.HoverRegistrationOptions());
        options.OnDefinition(
            request => AnswerAsync(request.TextDocument, document => new Navigation(workspace, document, request.Position).Definitions()),
            (_, _) => new Lsp.DefinitionRegistrationOptions());
        options.OnDocumentSymbol(
            request => AnswerAsync(request.TextDocument, document => new Outline(document).Symbols(_nestsSymbols)),
            (_, _) => new Lsp.DocumentSymbolRegistrationOptions());
        options.OnCompletion(
            async request => await AnswerAsync(request.TextDocument, document => new Completions(workspace, document, _descriptions).At(request.Position, request.Context)) ?? [],
            (_, _) => new Lsp.CompletionRegistrationOptions());
    }

    /// <summary>Features are announced once, at the start: not every editor that offers to register them later does so.</summary>
    private bool Negotiate(ClientCapabilities? client)
    {
        TextDocumentClientCapabilities? offered = client?.TextDocument;
        DynamicCapability?[] features = [offered?.Synchronization.Value, offered?.Hover.Value, offered?.Definition.Value, offered?.DocumentSymbol.Value, offered?.Completion.Value];
        foreach (DynamicCapability? feature in features)
            feature?.DynamicRegistration = false;
        return _nestsSymbols = offered?.DocumentSymbol.Value?.HierarchicalDocumentSymbolSupport == true;
    }

    private static ServerCapabilities Announce(ServerCapabilities server)
    {
        server.TextDocumentSync = new TextDocumentSyncOptions { OpenClose = true, Change = TextDocumentSyncKind.Full, Save = true };
        server.HoverProvider = true;
        server.DefinitionProvider = true;
        server.DocumentSymbolProvider = true;
        server.CompletionProvider = new Lsp.CompletionRegistrationOptions.StaticOptions { TriggerCharacters = new Lsp.Container<string>(".", ">") };
        return server;
    }

    private Task<T?> AnswerAsync<T>(Lsp.TextDocumentIdentifier named, Func<Document, T?> answer)
        where T : class => Task.FromResult(workspace.Find(named.Uri) is { } document ? answer(document) : null);

    private void Change(Lsp.DidChangeTextDocumentParams changed)
    {
        if (workspace.Find(changed.TextDocument.Uri) is { } document)
            Update(document.Uri, changed.TextDocument.Version, changed.ContentChanges.Aggregate(document.Source, Positions.Apply).Text);
    }

    private void Update(DocumentUri uri, int? version, string text)
    {
        workspace.Put(uri, version, text);
        _diagnostics.Refresh(uri);
    }

    private void Close(DocumentUri uri)
    {
        workspace.Remove(uri);
        _diagnostics.Refresh(uri);
    }
}
