using System.Runtime.CompilerServices;

namespace Toc.Sandbox.Tests.Support;

/// <summary>A run that has been asked for. Awaiting it gives it back, ended.</summary>
internal sealed class TestRun(Task<Outcome> outcome, TestConsole console, CancellationTokenSource stop)
{
    public TestConsole Console => console;

    public bool HasEnded => outcome.IsCompleted;

    public Outcome Outcome => outcome.IsCompleted ? outcome.Result : throw new InvalidOperationException("The run has not ended.");

    public (Verdict Status, string Stdout) Result => (Outcome.Status, console.Stdout);

    public TaskAwaiter<TestRun> GetAwaiter() => EndAsync().GetAwaiter();

    public async Task<TestRun> EndAsync()
    {
        await outcome;
        return this;
    }

    public async Task<TestRun> StopAsync()
    {
        await stop.CancelAsync();
        return await this;
    }

    public async Task<TestRun> UntilItSaysAsync(string text)
    {
        await Eventually.HoldsAsync(() => HasEnded || Says(text), () => $"The run did not say '{text}'.");
        Assert.True(Says(text), HasEnded ? $"The run ended first: {(await outcome).Message}" : "");
        return this;
    }

    private bool Says(string text) => console.Stdout.Contains(text, StringComparison.Ordinal);
}
