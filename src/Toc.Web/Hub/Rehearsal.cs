using System.IO.Pipelines;
using System.Text;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.SignalR;
using Microsoft.AspNetCore.SignalR.Protocol;
using Toc.Core.Languages;
using Toc.Sandbox.Pool;
using Toc.Web.Api;

namespace Toc.Web.Hub;

/// <summary>
/// Plays a new server's first visitor, over a connection in memory, until a real one comes. The JIT optimises a method only after some
/// dozens of calls, and this way that is over, in the host and in the shared worker, before anybody types.
/// </summary>
internal sealed partial class Rehearsal(
    SandboxOptions options,
    HubConnectionHandler<PlaygroundHub> hub,
    IHubProtocol protocol,
    WorkerPool pool,
    Visitors visitors,
    ILogger<Rehearsal> logger) : BackgroundService
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(25);

    private readonly Pipe _calls = new();
    private readonly Pipe _replies = new();

    // However it ends, that is no reason to stop the server.
    protected override async Task ExecuteAsync(CancellationToken stoppingToken) =>
        await (options.Rehearsals > 0 ? RehearseAsync(stoppingToken) : Task.CompletedTask)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private async Task RehearseAsync(CancellationToken stop)
    {
        // Someone may be waiting for the first workers.
        while (!pool.IsWarm || pool.State.Workers.Any(worker => worker.ProcessId is null))
        {
            await Task.Delay(Pause, stop);
        }

        await using var connection = new DefaultConnectionContext { Transport = new Duplex(_calls.Reader, _replies.Writer) };
        HandshakeProtocol.WriteRequestMessage(new(protocol.Name, protocol.Version), _calls.Writer);
        await _calls.Writer.FlushAsync(stop);
        var served = hub.OnConnectedAsync(connection);
        int compiled = 0;
        try
        {
            for (int round = 0; round < options.Rehearsals && visitors.Count <= 1; round++)
            {
                foreach (var language in LanguageRegistry.All)
                {
                    string replies = await CallAsync(Edit(round, language), stop);
                    compiled += replies.Contains("\"status\":\"ok\"", StringComparison.Ordinal) ? 1 : 0;
                }

                await Task.Delay(Pause, stop);
            }
        }
        finally
        {
            await _calls.Writer.CompleteAsync();
            await served;
        }

        Rehearsed(compiled);
    }

    private static HubMessage Edit(int round, ILanguage language)
    {
        var program = new ProgramRequest { Language = language.Name, Files = [new("main" + language.Extension, language.WarmUpProgram)] };
        object[] arguments = [new AnalyzeMessage(round, program, ["hints", "notes", "ast", "ir"], Stages: null, MayPostpone: false)];
        return round % 2 == 0
            ? new StreamInvocationMessage($"{language.Name}{round}", nameof(PlaygroundHub.Inspect), arguments)
            : new InvocationMessage($"{language.Name}{round}", nameof(PlaygroundHub.Analyze), arguments);
    }

    /// <returns>All that the hub sent, up to the call's completion.</returns>
    private async Task<string> CallAsync(HubMessage call, CancellationToken stop)
    {
        protocol.WriteMessage(call, _calls.Writer);
        await _calls.Writer.FlushAsync(stop);
        string replies = "";
        while (!replies.Contains($"{{\"type\":{HubProtocolConstants.CompletionMessageType},", StringComparison.Ordinal))
        {
            var read = await _replies.Reader.ReadAsync(stop);
            replies += Encoding.UTF8.GetString(read.Buffer);
            _replies.Reader.AdvanceTo(read.Buffer.End);
        }

        return replies;
    }

    [LoggerMessage(LogLevel.Information, "Warmed up on {Edits} edits")]
    private partial void Rehearsed(int edits);

    private sealed record Duplex(PipeReader Input, PipeWriter Output) : IDuplexPipe;
}
