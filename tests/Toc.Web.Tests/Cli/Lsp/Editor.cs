using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using StreamJsonRpc;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Cli.Lsp;

/// <summary>An editor with a workspace and a <c>tocplay lsp</c> of its own. In a text, <c>‸</c> marks the caret.</summary>
public sealed class Editor : IAsyncLifetime
{
    private readonly TemporaryDirectory _directory = new();
    private readonly ConcurrentDictionary<string, JsonNode> _published = [];
    private readonly Dictionary<string, (int Version, string Text, int Caret)> _open = [];
    private readonly Process _server;
    private readonly JsonRpc _rpc;

    public Editor()
    {
        var command = Tocplay.Command("lsp").With(SharedServer.Patient);
        command.RedirectStandardInput = command.RedirectStandardOutput = true;
        _server = Process.Start(command)!;
        _rpc = new(new HeaderDelimitedMessageHandler(
            _server.StandardInput.BaseStream, _server.StandardOutput.BaseStream, new SystemTextJsonFormatter()));
        Action<JsonNode> note = sent => _published[(string)sent["uri"]!] = sent;
        _rpc.AddLocalRpcMethod(
            note.Method, note.Target, new("textDocument/publishDiagnostics") { UseSingleObjectParameterDeserialization = true });
        _rpc.StartListening();
    }

    public int[] Workers => ProcessTree.ChildrenOf(_server.Id);

    public async ValueTask InitializeAsync() => await _rpc.InvokeWithParameterObjectAsync<JsonNode>(
        "initialize",
        new { rootUri = UriOf(""), capabilities = new { workspace = new { workspaceEdit = new { documentChanges = true } } } });

    public string UriOf(string name) =>
        name.StartsWith("untitled:", StringComparison.Ordinal) ? name : new Uri(_directory.PathOf(name)).AbsoluteUri;

    public void Save(string name, string text) => _directory.Write(name, text);

    /// <summary>Opens a file with a text, or changes the text of an open one. Nothing is saved.</summary>
    public Task TypeAsync(string name, string marked, string languageId = "")
    {
        var (version, text) = (_open.GetValueOrDefault(name).Version + 1, marked.Replace("‸", ""));
        _open[name] = (version, text, marked.IndexOf('‸'));
        string uri = UriOf(name);
        return version == 1
            ? NotifyAsync("didOpen", new { textDocument = new { uri, languageId, version, text } })
            : NotifyAsync("didChange", new { textDocument = new { uri, version }, contentChanges = new[] { new { text } } });
    }

    public Task CloseAsync(string name)
    {
        _open.Remove(name);
        return NotifyAsync("didClose", new { textDocument = new { uri = UriOf(name) } });
    }

    /// <summary>Asks about the caret, and about the whole file where a range is wanted.</summary>
    public Task<JsonNode?> AskAsync(string method, string name, string newName = "", CancellationToken? cancellation = null)
    {
        var (_, text, caret) = _open[name];
        string[] lines = text[..Math.Max(caret, 0)].Split('\n');
        var request = new
        {
            textDocument = new { uri = UriOf(name) },
            position = new { line = lines.Length - 1, character = lines[^1].Length },
            range = new { start = new { line = 0, character = 0 }, end = new { line = int.MaxValue, character = 0 } },
            context = new { includeDeclaration = true },
            newName,
        };
        return _rpc.InvokeWithParameterObjectAsync<JsonNode?>($"textDocument/{method}", request, cancellation ?? CancellationToken.None);
    }

    /// <summary>Waits until a file's present text shows just these and toc's values, each as <c>LINE:CHARACTER SEVERITY CODE</c>.</summary>
    public Task ShowsAsync(string name, params string[] expected)
    {
        return Eventually.HoldsAsync(
            () => Shown()?.SequenceEqual(expected) == true,
            () => $"{name}: {_published.GetValueOrDefault(UriOf(name))}");

        IEnumerable<string>? Shown() => _published.GetValueOrDefault(UriOf(name)) is { } sent
            && ((int?)sent["version"] ?? 0) == _open.GetValueOrDefault(name).Version
                ? sent["diagnostics"]!.AsArray().OfType<JsonNode>().Where(found => (string?)found["code"] != "value")
                    .Select(found => $"{StartOf(found)} {found["severity"]} {found["code"]}")
                : null;
    }

    /// <summary>An open file's text after some edits.</summary>
    public string Edited(string name, JsonNode? edits)
    {
        string text = _open[name].Text;
        return edits!.AsArray().OfType<JsonNode>()
            .Select(edit => (Start: Offset(edit["range"]!["start"]!), End: Offset(edit["range"]!["end"]!), edit))
            .OrderBy(placed => placed.Start).Reverse()
            .Aggregate(text, (soFar, placed) => soFar[..placed.Start] + (string?)placed.edit["newText"] + soFar[placed.End..]);

        int Offset(JsonNode at) => text.Split('\n').Take((int)at["line"]!).Sum(line => line.Length + 1) + (int)at["character"]!;
    }

    public static string StartOf(JsonNode? placed) => $"{placed!["range"]!["start"]!["line"]}:{placed["range"]!["start"]!["character"]}";

    public async ValueTask DisposeAsync()
    {
        await _rpc.InvokeWithParameterObjectAsync<JsonElement?>("shutdown");
        await _rpc.NotifyWithParameterObjectAsync("exit");
        await _server.WaitForExitAsync();
        Assert.Equal(0, _server.ExitCode);
        _rpc.Dispose();
        _server.Dispose();
        _directory.Dispose();
    }

    private Task NotifyAsync(string method, object parameters) => _rpc.NotifyWithParameterObjectAsync($"textDocument/{method}", parameters);
}
