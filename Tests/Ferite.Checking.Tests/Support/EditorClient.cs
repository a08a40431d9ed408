using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.Json;
using System.Threading.Channels;
using Ferite.Tests.Support;
using StreamJsonRpc;

namespace Ferite.Checking.Tests.Support;

/// <summary>An editor: it starts the real command, and talks to it over its standard streams with the JSON-RPC library of Visual Studio's LSP client.</summary>
internal sealed class EditorClient : IDisposable
{
    // Only there so that a hang fails the test.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Process _server;
    private readonly JsonRpc _connection;
    private readonly ConcurrentDictionary<string, Channel<JsonElement>> _published = [];
    private int _version;

    public EditorClient(params string[] options)
    {
        _server = Process.Start(new ProcessStartInfo(Command.Executable, [.. options, "--lsp", "--stdio"]) { RedirectStandardInput = true, RedirectStandardOutput = true });
        _connection = new JsonRpc(new HeaderDelimitedMessageHandler(_server.StandardInput.BaseStream, _server.StandardOutput.BaseStream, new SystemTextJsonFormatter()));
        Action<JsonElement> receive = message => PublishedFor(message.GetProperty("uri").GetString()).Writer.TryWrite(message.Clone());
        _connection.AddLocalRpcMethod(receive.Method, receive.Target, new JsonRpcMethodAttribute("textDocument/publishDiagnostics") { UseSingleObjectParameterDeserialization = true });
        _connection.StartListening();
    }

    public static string UriOf(string path) => new Uri(path).AbsoluteUri;

    /// <summary>Gives the server's capabilities.</summary>
    public async Task<JsonElement> Initialize(object capabilities)
    {
        JsonElement result = await Request("initialize", new { processId = (int?)null, rootUri = (string)null, capabilities });
        await Notify("initialized", new { });
        return result.GetProperty("capabilities");
    }

    public Task<JsonElement> Request(string method, object parameters) => _connection.InvokeWithParameterObjectAsync<JsonElement>(method, parameters).WaitAsync(Patience);

    public Task Notify(string method, object parameters) => _connection.NotifyWithParameterObjectAsync(method, parameters);

    public Task Open(string uri, string text) => Notify("textDocument/didOpen", new { textDocument = new { uri, languageId = "ferite", version = ++_version, text } });

    public Task Change(string uri, object change) => Notify("textDocument/didChange", new { textDocument = new { uri, version = ++_version }, contentChanges = new[] { change } });

    public Task Close(string uri) => Notify("textDocument/didClose", new { textDocument = new { uri } });

    /// <summary>Opens a script and asks about the place of its mark.</summary>
    public async Task<JsonElement> AskAtMark(string method, string uri, string script)
    {
        string[] before = script[..script.IndexOf(Checks.Mark, StringComparison.Ordinal)].Split('\n');
        await Open(uri, script.Replace(Checks.Mark, ""));
        return await Request(method, new { textDocument = new { uri }, position = new { line = before.Length - 1, character = before[^1].Length } });
    }

    public async Task<JsonElement[]> NextDiagnostics(string uri) =>
        [.. (await PublishedFor(uri).Reader.ReadAsync().AsTask().WaitAsync(Patience)).GetProperty("diagnostics").EnumerateArray()];

    public async Task<int> ExitStatus(bool closeInput = false)
    {
        if (closeInput)
            _server.StandardInput.Close();
        await _server.WaitForExitAsync().WaitAsync(Patience);
        return _server.ExitCode;
    }

    public void Dispose()
    {
        _connection.Dispose();
        _server.Kill();
        _server.Dispose();
    }

    private Channel<JsonElement> PublishedFor(string uri) => _published.GetOrAdd(Uri.UnescapeDataString(uri), _ => Channel.CreateUnbounded<JsonElement>());
}
