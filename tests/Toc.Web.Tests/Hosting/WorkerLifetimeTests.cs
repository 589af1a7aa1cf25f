using Microsoft.AspNetCore.SignalR.Client;
using Toc.Web.Tests.Support;

namespace Toc.Web.Tests.Hosting;

public sealed class WorkerLifetimeTests
{
    [Fact]
    public async Task No_worker_outlives_a_host_that_is_killed()
    {
        await using var server = await PlaygroundServer.StartAsync([.. SharedServer.Patient, ("Workers", "3")]);
        await using var hub = await HubClient.ConnectAsync(server);
        await (await hub.RunAsync(1, Programs.Endless)).UntilItSaysAsync("begun");
        int[] workers = ProcessTree.ChildrenOf(server.ProcessId);

        await server.KillAsync();

        Assert.NotEmpty(workers);
        await Task.WhenAll(workers.Select(ProcessTree.UntilEndedAsync));
    }

    [Fact]
    public async Task A_run_ends_with_its_connection()
    {
        await using var server = await PlaygroundServer.StartAsync([.. SharedServer.Patient, ("RunSeconds", "1000"), ("Workers", "1")]);
        await using var hub = await HubClient.ConnectAsync(server);
        await (await hub.RunAsync(1, Programs.Endless)).UntilItSaysAsync("begun");
        int worker = Assert.Single(ProcessTree.ChildrenOf(server.ProcessId));

        await hub.DisposeAsync();

        await ProcessTree.UntilEndedAsync(worker);
    }

    [Fact]
    public async Task Sigterm_lets_a_run_finish_and_tells_one_that_waits_for_input()
    {
        await using var server = await PlaygroundServer.StartAsync([.. SharedServer.Patient, ("Workers", "2")]);
        await using var typist = await HubClient.ConnectAsync(server);
        await using var sleeper = await HubClient.ConnectAsync(server);
        var waiting = await typist.RunAsync(1, Programs.Greeter(), interactive: true);
        await waiting.NextAsync("waiting");
        var running = await (await sleeper.RunAsync(1, Programs.Sleeper(1.5))).UntilItSaysAsync("begun");
        int[] workers = ProcessTree.ChildrenOf(server.ProcessId);

        Assert.Equal(0, await server.TerminateAsync());

        Assert.Equal(("ok", "begun\nended\n"), ((await running.NextAsync("done")).Text("status"), running.Transcript));
        Assert.Equal("The program was stopped because the server is shutting down.", (await waiting.NextAsync("done")).Text("message"));
        Assert.DoesNotContain(workers, ProcessTree.IsRunning);
    }

    [Fact]
    public async Task Sigterm_closes_a_connection_in_order_and_lets_its_client_reconnect()
    {
        await using var server = await PlaygroundServer.StartAsync([.. SharedServer.Patient, ("Workers", "1")]);
        await using var hub = new HubConnectionBuilder().WithUrl(new Uri(server.Address, "hub"))
            .WithAutomaticReconnect([TimeSpan.FromHours(1)]).Build();
        var cause = new TaskCompletionSource<string?>();
        hub.Reconnecting += error => Task.FromResult(cause.TrySetResult(error?.Message));
        hub.Closed += _ => Task.FromResult(cause.TrySetResult("It was told not to reconnect."));
        await hub.StartAsync(TestContext.Current.CancellationToken);
        await hub.InvokeAsync("Stop", new { revision = 1 }, TestContext.Current.CancellationToken);

        Assert.Equal(0, await server.TerminateAsync());

        // A reset would be an error, and loses whatever the client has yet to read.
        Assert.Null(await cause.Task);
    }

    [Fact]
    public async Task An_endless_loop_ends_at_the_time_limit_with_its_output_and_the_server_goes_on()
    {
        await using var server = await PlaygroundServer.StartAsync([.. SharedServer.Patient, ("RunSeconds", "2"), ("Workers", "1")]);

        var reply = (await server.PostAsync("api/run", Programs.Endless)).Json;

        Assert.Equal(("time-limit", "begun\n"), (reply.Text("status"), reply.Text("stdout")));
        Assert.Equal("The program ran for longer than the limit of 2 s.", reply.Text("message"));
        Assert.Equal("Hello\n", (await server.PostAsync("api/run", Programs.Hello)).Json.Text("stdout"));
    }
}
