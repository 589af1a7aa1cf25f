using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Toc.Browser.Tests.Support;

/// <summary>Types as a person does: every key, with a look at each new line's indentation, and slowly enough for completion.</summary>
public sealed partial class Typist
{
    private readonly IPage _page;
    private readonly ConcurrentDictionary<string, bool> _unanswered = [];

    /// <summary>Must be made before the page connects.</summary>
    public Typist(IPage page)
    {
        _page = page;
        page.WebSocket += (_, socket) =>
        {
            socket.FrameSent += (_, frame) => ForEachCall(frame, (id, call) => _ = IsCompletion(call) && _unanswered.TryAdd(id, true));
            socket.FrameReceived += (_, frame) => ForEachCall(frame, (id, _) => _unanswered.TryRemove(id, out bool _));
        };
    }

    /// <summary>How often the next key came while a list of suggestions was open.</summary>
    public int ListsSeen { get; private set; }

    public async Task TypeAsync(string text)
    {
        string[] lines = text.Split('\n');
        for (int index = 0; index < lines.Length; index++)
        {
            await (index > 0 ? _page.Keyboard.PressAsync("Enter") : Task.CompletedTask);
            foreach (Match phrase in Phrase().Matches(await IndentAsync(lines[index])))
            {
                await _page.Keyboard.TypeAsync(phrase.Value);
                await PauseAsync();
            }
        }
    }

    /// <summary>Keeps the indentation that the editor offers if it is right, else deletes it. Gives what is left to type.</summary>
    private async Task<string> IndentAsync(string line)
    {
        string offered = await _page.EvaluateAsync<string>("""
            () => {
                const editor = monaco.editor.getEditors()[0], { lineNumber, column } = editor.getPosition();
                return editor.getModel().getLineContent(lineNumber).slice(0, column - 1);
            }
            """);
        Assert.True(offered.Trim().Length == 0, $"Enter did not start a new line after: {offered}");
        if (offered == line[..^line.TrimStart().Length])
        {
            return line.TrimStart();
        }

        if (offered.Length > 0)
        {
            await _page.Keyboard.PressAsync("Shift+Home");
            await _page.Keyboard.PressAsync("Backspace");
        }

        return line;
    }

    /// <summary>Lasts until the editor has had time to ask for suggestions, and has its answer.</summary>
    private async Task PauseAsync()
    {
        await _page.EvaluateAsync("new Promise((resolve) => setTimeout(resolve, 20))");
        await Eventually.HoldsAsync(() => _unanswered.IsEmpty, () => "The hub never answered a request for completion.");
        ListsSeen += await _page.Locator(".suggest-widget .monaco-list-row").First.IsVisibleAsync() ? 1 : 0;
    }

    private static bool IsCompletion(JsonElement call) => call.TryGetProperty("target", out var target) && target.ValueEquals("Complete");

    private static void ForEachCall(IWebSocketFrame frame, Action<string, JsonElement> action)
    {
        foreach (string message in frame.Text!.Split('\u001e', StringSplitOptions.RemoveEmptyEntries))
        {
            var call = JsonElement.Parse(message);
            if (call.TryGetProperty("invocationId", out var id))
            {
                action(id.GetString()!, call);
            }
        }
    }

    /// <summary>Up to the end of the line, or to a word's end where a key follows that editors take for accepting a suggestion.</summary>
    [GeneratedRegex(@".+?(?:(?<=\w)(?=[.(;\]])|$)")]
    private static partial Regex Phrase();
}
