using Toc.Core.Tooling.Questions;
using Toc.Sandbox.Pool;
using Toc.Web.Settings;

namespace Toc.Web.Cli.Lsp;

/// <summary>Keeps the editor's diagnostics up to date, for the open files and for all that their programs use.</summary>
internal sealed class DiagnosticsPublisher(Workspace workspace, Func<PublishDiagnosticsParams, Task> send) : IAsyncDisposable
{
    /// <summary>Lets a burst of keys, or of files opened together, end first.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(80);

    private CancellationTokenSource _outdated = new();
    private Task _round = Task.CompletedTask;
    private string[] _shown = [];

    /// <summary>Checks every open file again, since an edit of one may mend or break another.</summary>
    public void Refresh()
    {
        _outdated.Cancel();
        _outdated = new();
        _round = PublishAsync(_round, workspace.Buffers, _outdated.Token);
    }

    public async ValueTask DisposeAsync()
    {
        await _outdated.CancelAsync();
        await _round;
    }

    private async Task PublishAsync(Task previous, Buffers buffers, CancellationToken outdated)
    {
        await previous;
        try
        {
            await Task.Delay(Pause, outdated);
            var byUri = await CheckAsync(buffers, outdated);
            outdated.ThrowIfCancellationRequested();
            foreach (string uri in byUri.Keys.Union(_shown))
            {
                await send(new(uri, buffers.ByUri.GetValueOrDefault(uri)?.Version, byUri.GetValueOrDefault(uri) ?? []));
            }

            _shown = [.. byUri.Keys];
        }
        catch (OperationCanceledException)
        {
            // A later round takes over.
        }
        catch (Exception error)
        {
            // Nobody awaits a round but the next, which must still take place.
            TocplayCommand.Complain($"Diagnostics were not sent: {error.Message}");
        }
    }

    private async Task<Dictionary<string, List<Problem>>> CheckAsync(Buffers buffers, CancellationToken outdated)
    {
        Dictionary<string, List<Problem>> byUri = [];
        Dictionary<string, Outcome> byEntry = [];
        foreach (var document in buffers.All)
        {
            try
            {
                var (program, file) = await workspace.SubjectAsync(buffers, document, outdated);
                var outcome = byEntry[program.Entry] = byEntry.GetValueOrDefault(program.Entry)
                    ?? await workspace.Analyst.AnalyzeAsync(program.Source, [new UsedFiles()], outdated);
                var problems = outcome.Diagnostics.ToLookup(found => Problems.FileOf(found, program), found => Problems.Of(found, program));

                // An open file is judged by its own program, and any other by the first that uses it.
                byUri[document.Uri] = [.. problems[file]];
                foreach (string used in outcome.Findings.Answer<IReadOnlyList<string>>()?.Where(problems.Contains) ?? [])
                {
                    byUri.TryAdd(program.UriOf(used), [.. problems[used]]);
                }

                if (outcome.Message is { } message && problems[file].All(problem => problem.Message != message))
                {
                    byUri[document.Uri].Add(Problems.NotChecked(message));
                }
            }
            catch (Exception error) when (error is UsageException or SandboxBusyException or IOException or UnauthorizedAccessException)
            {
                byUri[document.Uri] = [Problems.NotChecked(error.Message)];
            }
        }

        return byUri;
    }
}
