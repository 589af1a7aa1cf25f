using System.Text.Json;
using System.Text.Json.Serialization;
using StreamJsonRpc;
using Toc.Web.Settings;

namespace Toc.Web.Cli.Lsp;

/// <summary>One editor's session of the Language Server Protocol.</summary>
internal sealed class LanguageServer : IAsyncDisposable
{
    private const int WholeTexts = 1;

    private readonly JsonRpc _rpc;
    private readonly Workspace _workspace;
    private readonly DiagnosticsPublisher _diagnostics;
    private readonly QuickFixes _fixes;
    private readonly TaskCompletionSource _exit = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private bool _isShutDown;

    private LanguageServer(Stream input, Stream output, Workspace workspace)
    {
        var json = new JsonSerializerOptions(JsonSerializerDefaults.Web)
        {
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
        };
        _rpc = new(new HeaderDelimitedMessageHandler(output, input, new SystemTextJsonFormatter { JsonSerializerOptions = json }))
        {
            CancelLocallyInvokedMethodsWhenConnectionIsClosed = true,
        };
        _workspace = workspace;
        _diagnostics = new(workspace, found => _rpc.NotifyWithParameterObjectAsync("textDocument/publishDiagnostics", found));

        On("initialize", Initialize);
        On("shutdown", void (JsonElement _ = default) => _isShutDown = true);
        On("exit", void (JsonElement _ = default) => _exit.TrySetResult());
        On("textDocument/didOpen", (DidOpenParams sent) => Update(workspace.Buffers.Open(sent.TextDocument)));
        On("textDocument/didChange", (DidChangeParams sent) =>
            Update(workspace.Buffers.Change(sent.TextDocument, sent.ContentChanges[^1].Text)));
        On("textDocument/didClose", (DocumentParams sent) => Update(workspace.Buffers.Close(sent.TextDocument)));
        On("textDocument/didSave", (JsonElement _) => _diagnostics.Refresh());
        On("workspace/didChangeWatchedFiles", (JsonElement _) => _diagnostics.Refresh());

        var help = new LanguageHelp(workspace);
        On("textDocument/hover", help.HoverAsync);
        On("textDocument/completion", help.CompleteAsync);
        On("textDocument/signatureHelp", help.SignaturesAsync);
        On("textDocument/inlayHint", help.HintsAsync);

        var navigation = new Navigation(workspace);
        On("textDocument/definition", navigation.DefinitionAsync);
        On("textDocument/references", navigation.ReferencesAsync);
        On("textDocument/documentHighlight", navigation.HighlightsAsync);
        On("textDocument/documentSymbol", navigation.OutlineAsync);

        var editing = new Editing(workspace);
        On("textDocument/formatting", editing.FormatAsync);
        On("textDocument/rename", editing.RenameAsync);

        _fixes = new(workspace);
        On("textDocument/codeAction", _fixes.OfferAsync);
    }

    private static object Capabilities => new
    {
        TextDocumentSync = new { OpenClose = true, Change = WholeTexts, Save = true },
        HoverProvider = true,
        CompletionProvider = new { TriggerCharacters = (string[])[".", "#"] },
        SignatureHelpProvider = new { TriggerCharacters = (string[])["(", ",", " "] },
        DefinitionProvider = true,
        InlayHintProvider = true,
        ReferencesProvider = true,
        DocumentHighlightProvider = true,
        DocumentSymbolProvider = true,
        DocumentFormattingProvider = true,
        RenameProvider = true,
        CodeActionProvider = new { CodeActionKinds = (string[])[QuickFixes.Kind] },
    };

    /// <summary>Serves until the editor says to exit or goes away, and gives the exit code that the protocol asks for.</summary>
    public static async Task<int> ServeAsync(Stream input, Stream output, Workspace workspace)
    {
        await using var server = new LanguageServer(input, output, workspace);
        server._rpc.StartListening();
        if (await Task.WhenAny(server._exit.Task, server._rpc.Completion) is { Exception.InnerException: { } fault })
        {
            throw new UsageException($"The input is not the Language Server Protocol: {fault.Message}", fault);
        }

        return server._isShutDown ? ExitCodes.Success : ExitCodes.Failure;
    }

    public async ValueTask DisposeAsync()
    {
        await _diagnostics.DisposeAsync();
        _rpc.Dispose();
    }

    private void On(string method, Delegate handler) =>
        _rpc.AddLocalRpcMethod(handler.Method, handler.Target, new(method) { UseSingleObjectParameterDeserialization = true });

    private object Initialize(InitializeParams request)
    {
        var folders = request.WorkspaceFolders?.Select(folder => (string?)folder.Uri) ?? [request.RootUri];
        _workspace.Buffers = Buffers.None with { Folders = [.. folders.Select(Buffers.PathOf).OfType<string>()] };
        _fixes.SendsVersions = request.Capabilities?.Workspace?.WorkspaceEdit?.DocumentChanges == true;
        return new { Capabilities, ServerInfo = new { Name = "tocplay", Version = GetType().Assembly.GetName().Version?.ToString(3) } };
    }

    private void Update(Buffers buffers)
    {
        _workspace.Buffers = buffers;
        _diagnostics.Refresh();
    }
}
