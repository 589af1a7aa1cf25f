using Toc.Core.Tooling;
using Toc.Sandbox.Pool;
using Toc.Sandbox.Protocol;

namespace Toc.Web.Cli.Lsp;

/// <summary>Puts an editor's questions to confined workers.</summary>
internal sealed class Analyst(SandboxOptions options) : IAsyncDisposable
{
    /// <summary>One that stays warm, and room for programs that compute a lot while they compile.</summary>
    private const int MostWorkers = 3;

    private static readonly Client Editor = new("editor", "editor") { Session = 1 };

    private readonly WorkerPool _pool = new(
        options with { Workers = Math.Min(options.Workers, MostWorkers), SpareWorkers = 0 }, TocplayCommand.Complain);

    public async Task<T?> AskAsync<T>(SourceProgram program, Question<T> question, CancellationToken cancellation)
        where T : class => (await AnalyzeAsync(program, [question], cancellation)).Findings.Answer<T>();

    public async Task<Outcome> AnalyzeAsync(SourceProgram program, IReadOnlyList<Question> questions, CancellationToken cancellation)
    {
        // What is not compiled should not displace an analysis that the worker keeps for us.
        var client = questions is [{ Depth: Depth.Source }] ? Editor with { Session = null } : Editor;

        // If a worker dies, at work or while it starts, another can answer. Nobody else would ask again, as the text has not changed.
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                // A shared worker finishes its job regardless, which the editor need not wait for.
                var outcome = await _pool.AnalyzeAsync(client, program, questions, cancellation).WaitAsync(cancellation);
                cancellation.ThrowIfCancellationRequested();
                if (outcome.Status != Verdict.InternalError || attempt > 1)
                {
                    return outcome;
                }
            }
            catch (SandboxBusyException) when (attempt <= MostWorkers)
            {
                await Task.Delay(TimeSpan.FromSeconds(attempt), cancellation);
            }
        }
    }

    public ValueTask DisposeAsync() => _pool.DisposeAsync();
}
