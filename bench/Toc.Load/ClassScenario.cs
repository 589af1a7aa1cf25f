using System.Diagnostics;
using System.Net.Http.Json;
using Toc.Testing;

namespace Toc.Load;

/// <summary>
/// Pupils at one address run the guessing game, all pressing Run within two seconds. Once every one has the prompt, and they have
/// thought for a while, each guesses the number and shares their program.
/// </summary>
/// <param name="editing">How long they have been typing by then. With none, each opens the page and presses Run at once.</param>
/// <param name="timesGcc">What the wait for the prompt may be, as a multiple of the baseline; null for no target.</param>
internal sealed class ClassScenario(int pupils, TimeSpan editing, TimeSpan thinking, double? timesGcc) : IScenario
{
    private static readonly TimeSpan WarmingSpares = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan Pressing = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan BetweenEdits = TimeSpan.FromSeconds(1);
    private static readonly string[] WidePage = ["hints", "ast", "ir"];
    private static readonly Sample Game = Sample.Example("tomo/05-guessing-game");

    private readonly Samples _prompts = new();
    private readonly Samples _games = new();
    private readonly Samples _shares = new();
    private readonly TaskCompletionSource _timeToGuess = new();

    public string Title =>
        $"A class of {pupils} who have {(editing > TimeSpan.Zero ? $"been editing for {editing.TotalSeconds} s" : "just arrived")} "
        + $"press Run within {Pressing.TotalSeconds} s, and stay at the prompt for {thinking.TotalSeconds} s";

    /// <summary>An empty setting is the default.</summary>
    public IEnumerable<(string Name, string Value)> Settings => [("RunsPerMinute", ""), ("SharesPerMinute", "")];

    public async Task MeasureAsync(PlaygroundServer server, Report report, CancellationToken stop)
    {
        await Task.Delay(WarmingSpares, stop);
        double baseline = await CHellos.MillisecondsAsync(pupils, stop);

        long start = Stopwatch.GetTimestamp();
        var attending = Task.WhenAll(Enumerable.Range(0, pupils).Select(pupil => AttendAsync(pupil, start, server, stop)));
        var memory = await ServiceMemory.PeakDuringAsync(Task.WhenAll(attending, CallForGuessesAsync(attending, stop)), server);

        double wait = _prompts.Percentile(95);
        Report.Note($"{pupils} C hellos, two at a time", $"{baseline:0} ms");
        Report.Note("wait for the prompt, p95", $"{wait:0} ms; {_prompts.Spread}");
        if (timesGcc is { } limit)
        {
            report.Below("against the C hellos", wait / baseline, limit, "x");
        }

        report.NoErrors(_prompts, "refused");
        report.NoErrors(_games, "stopped at the prompt");
        report.NoErrors(_shares, "shares refused");
        Report.Note("peak memory", memory.ToString());
    }

    private async Task CallForGuessesAsync(Task attending, CancellationToken stop)
    {
        await Eventually.HoldsAsync(() => _prompts.Count == pupils || attending.IsCompleted, () => "Not everyone had an answer.");
        await Task.Delay(thinking, stop);
        _timeToGuess.SetResult();
    }

    private async Task AttendAsync(int pupil, long start, PlaygroundServer server, CancellationToken stop)
    {
        var time = Pressing * pupil / pupils;
        var pressing = time + editing;
        await Schedule.WaitUntilAsync(start, time, stop);
        await using var visitor = await Visitor.ConnectAsync(server, stop);
        var program = Game;
        for (; time < pressing; time += BetweenEdits)
        {
            await Schedule.WaitUntilAsync(start, time, stop);
            program = Game with { Text = $"{Game.Text}# {pupil} {time}\n" };
            await visitor.InspectAsync(program, WidePage, stop);
        }

        // The page has its program analysed on arrival, and after the last keystroke, whether or not that is done when Run is pressed.
        long due = await Schedule.WaitUntilAsync(start, pressing, stop);
        var analysis = visitor.InspectAsync(program, WidePage, stop);
        await using var run = visitor.RunInteractively(program, stop);
        if (await _prompts.TakeAsync(due, run.UntilPromptAsync))
        {
            await _timeToGuess.Task.WaitAsync(stop);
            await _games.TakeAsync(Stopwatch.GetTimestamp(), run.TypeInputAsync);
        }

        await analysis;
        await _shares.TakeAsync(Stopwatch.GetTimestamp(), () => ShareAsync(server, program with { Stdin = $"{pupil}" }, stop));
    }

    private static async Task<string?> ShareAsync(PlaygroundServer server, Sample program, CancellationToken stop)
    {
        using var response = await server.Client.PostAsJsonAsync("api/snippets", program.Request, stop);
        return response.IsSuccessStatusCode ? null : response.ReasonPhrase;
    }
}
