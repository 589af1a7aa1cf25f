using System.Text;
using Microsoft.AspNetCore.SignalR.Client;

namespace Toc.Load;

/// <summary>A run's events, as they come. Each method gives what was wrong, or null.</summary>
internal sealed class RunInProgress(HubConnection hub, long revision, Sample program, bool interactive, CancellationToken stop)
    : IAsyncDisposable
{
    private readonly StringBuilder _output = new();
    private readonly IAsyncEnumerator<Reply> _events = hub
        .StreamAsync<Reply>(
            "Run", new { revision, interactive, program = (interactive ? program with { Stdin = "" } : program).Request }, stop)
        .GetAsyncEnumerator(stop);

    public async Task<string?> UntilPromptAsync() =>
        await NextAsync(untilPrompt: true) is { Kind: "done" } end ? end.Complaint(program) : null;

    /// <summary>Types all of the program's input, and waits for its end.</summary>
    public async Task<string?> TypeInputAsync()
    {
        await hub.InvokeAsync("Input", new { revision, text = program.Stdin, eof = true }, stop);
        return await UntilEndAsync();
    }

    public async Task<string?> UntilEndAsync()
    {
        var end = await NextAsync(untilPrompt: false);
        return end.Status != program.Status ? end.Complaint(program)
            : _output.ToString() != program.Output ? $"the wrong output from {program.Language}"
            : null;
    }

    public ValueTask DisposeAsync() => _events.DisposeAsync();

    private async Task<Reply> NextAsync(bool untilPrompt)
    {
        while (await _events.MoveNextAsync())
        {
            var next = _events.Current;
            _output.AppendJoin("", (next.Chunks ?? []).Where(chunk => chunk.Stream == "stdout").Select(chunk => chunk.Text));
            if (next.Kind == "done" || (next.Kind == "waiting" && untilPrompt))
            {
                return next;
            }
        }

        throw new InvalidOperationException("a run without an end");
    }
}
