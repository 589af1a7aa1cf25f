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
        var outcome = await AttemptAsync();

        // If the worker died, another can answer. Nobody is there to ask again, as the text has not changed.
        return outcome.Status == Verdict.InternalError ? await AttemptAsync() : outcome;

        async Task<Outcome> AttemptAsync()
        {
            // A shared worker finishes its job regardless, which the editor need not wait for.
            var attempt = await _pool.AnalyzeAsync(client, program, questions, cancellation).WaitAsync(cancellation);
            cancellation.ThrowIfCancellationRequested();
            return attempt;
        }
    }

    public ValueTask DisposeAsync() => _pool.DisposeAsync();
}
