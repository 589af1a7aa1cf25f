using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Hub;

[Collection(SharedServer.Name)]
public sealed class LiveRunTests(SharedServer shared) : IAsyncLifetime
{
    private HubClient _hub = null!;

    public async ValueTask InitializeAsync() => _hub = await HubClient.ConnectAsync(shared.Server);

    public ValueTask DisposeAsync() => _hub.DisposeAsync();

    [Fact]
    public async Task Output_and_errors_come_in_one_ordered_stream()
    {
        var run = await _hub.RunAsync(3, Programs.InMain("""writes("a"); fwrites(&std_err, "b"); writes("c");"""));

        var done = await run.NextAsync("done");

        Assert.Equal(("a[stderr]b[stdout]c", "ok", 0), (run.Transcript, done.Text("status"), done.Number("exitCode")));
        Assert.False(done.Has("message"));
    }

    [Fact]
    public async Task A_program_that_does_not_compile_ends_with_its_diagnostics()
    {
        var done = await _hub.RunToEndAsync(Programs.InMain("missing();"));

        Assert.Equal(("compile-error", "undeclared-name"), (done.Text("status"), Assert.Single(done.Items("diagnostics")).Text("code")));
    }

    [Fact]
    public async Task A_character_split_by_a_wait_arrives_whole()
    {
        object program = Programs.InMain("putchar(226); putchar(130); read_line(); putchar(172); putchar(226);");
        var run = await _hub.RunAsync(1, program, interactive: true);
        await run.NextAsync("waiting");
        Assert.Equal("", run.Transcript);

        await _hub.CallAsync("Input", new { revision = 1, eof = true });

        await run.NextAsync("done");
        Assert.Equal("€\uFFFD", run.Transcript);
    }

    [Fact]
    public async Task The_program_asks_for_input_after_the_prepared_text_and_its_prompt()
    {
        var run = await _hub.RunAsync(5, Programs.Greeter(stdin: "Ann\n"), interactive: true);
        await run.NextAsync("waiting");
        Assert.Equal("Name? Hi Ann\nName? ", run.Transcript);

        await _hub.CallAsync("Input", new { revision = 4, text = "for an older run\n" });
        Assert.Equal(5, (await _hub.CallAsync("Input", new { revision = 5, text = "Zoë\n" })).Number("revision"));
        await run.NextAsync("waiting");
        await _hub.CallAsync("Input", new { revision = 5, text = "Bob", eof = true });

        Assert.Equal("ok", (await run.NextAsync("done")).Text("status"));
        Assert.Equal("Name? Hi Ann\nName? Hi Zoë\nName? Hi Bob\nName? ", run.Transcript);
    }

    [Fact]
    public async Task Unless_it_is_interactive_input_ends_with_the_prepared_text() =>
        Assert.Equal("ok", (await _hub.RunToEndAsync(Programs.Greeter(stdin: "Ann\n"))).Text("status"));

    [Fact]
    public async Task Prepared_and_typed_input_come_under_one_limit()
    {
        await _hub.RunAsync(1, Programs.InMain("while true { }", stdin: new string('x', (1 << 20) - 2)), interactive: true);

        string refusal = await HubClient.RefusalAsync(_hub.CallAsync("Input", new { revision = 1, text = "abc" }));

        Assert.Equal("'text' is too large: it would take the run's input over the limit.", refusal);
        await _hub.CallAsync("Input", new { revision = 1, text = "ab" });
    }

    [Fact]
    public async Task While_a_program_runs_analysis_and_stop_answer_and_the_next_run_works()
    {
        var run = await (await _hub.RunAsync(8, Programs.Endless)).UntilItSaysAsync("begun");

        Assert.Equal("ok", (await _hub.CallAsync("Analyze", new { revision = 9, program = Programs.Hello })).Text("status"));
        Assert.Equal(8, (await _hub.CallAsync("Stop", new { revision = 8 })).Number("revision"));

        Assert.Equal("stopped", (await run.NextAsync("done")).Text("status"));
        Assert.Equal("ok", (await _hub.RunToEndAsync(Programs.Hello)).Text("status"));
    }

    [Fact]
    public async Task A_new_run_stops_the_old_and_a_late_stop_for_the_old_does_not_touch_it()
    {
        var old = await (await _hub.RunAsync(1, Programs.Endless)).UntilItSaysAsync("begun");

        var next = await _hub.RunAsync(2, Programs.Greeter(), interactive: true);
        await _hub.CallAsync("Stop", new { revision = 1 });
        await _hub.CallAsync("Input", new { revision = 2, text = "Ann\n", eof = true });

        Assert.Equal("stopped", (await old.NextAsync("done")).Text("status"));
        Assert.Equal("ok", (await next.NextAsync("done")).Text("status"));
        Assert.Equal("Name? Hi Ann\nName? ", next.Transcript);
    }

    [Fact]
    public async Task A_flood_arrives_up_to_the_limit_and_the_cut_is_announced()
    {
        var run = await _hub.RunAsync(1, Programs.InMain("while true { writec('x'); }"));

        var done = await run.NextAsync("done");

        Assert.Equal(new string('x', 1 << 20), run.Transcript);
        Assert.Equal(("output-limit", "The output was cut at the limit of 1 MiB."), (done.Text("status"), done.Text("message")));
    }

    [Fact]
    public async Task An_invalid_run_is_refused_with_a_sentence() =>
        Assert.Equal("'files' must hold at least one file.", await HubClient.RefusalAsync(_hub.RunToEndAsync(new { language = "toc" })));
}
