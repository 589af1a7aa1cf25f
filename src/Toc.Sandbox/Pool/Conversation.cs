using System.Diagnostics;
using Toc.Core.Diagnostics;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Pool;

/// <summary>
/// The host's side of one job. It keeps the clocks and believes nothing that the worker says. Whatever cuts a job short does so by
/// killing the worker, so there is one way out: read what is left in the pipe, and then look at the lease for the reason.
/// </summary>
internal sealed class Conversation(Job job, Lease lease, Scheduler scheduler, SandboxOptions options, IRunConsole? console)
{
    /// <summary>A run-time error's report follows the program's own output, even if that reached the limit.</summary>
    private const int ReportBytes = 64 << 10;

    /// <summary>The compiler notices its own time limit and can name a line; killing it is only for when it does not.</summary>
    private static readonly TimeSpan CompileGrace = TimeSpan.FromSeconds(2);

    private readonly Stopwatch _compileClock = new();
    private readonly Stopwatch _runClock = new();
    private Analysis? _analysis;
    private long _outputBytes;

    /// <summary>What the worker did wrong, in words that are safe to log.</summary>
    public string? Fault { get; private set; }

    public async Task<Outcome> HoldAsync(CancellationToken stop)
    {
        using var stopper = stop.Register(() => lease.Interrupt(Interruptions.Stopped));
        try
        {
            _analysis = await CompileAsync();
            var ending = job.Mode != RunMode.CompileOnly && _analysis.Status == Verdict.Ok ? await RunAsync() : null;
            return new(_analysis, ending, LimitReportedByWorker(ending)?.Message);
        }
        catch (Exception exception) when (exception is IOException or ProtocolException)
        {
            if (lease.Interruption is null)
            {
                Fault = exception is ProtocolException ? $"sent {exception.Message}" : "ended unexpectedly";
                lease.Interrupt(new(Verdict.InternalError, $"The worker {Fault}. It has been replaced; try again."));
            }

            return CutShort(lease.Interruption!);
        }
    }

    private async Task<Analysis> CompileAsync()
    {
        _compileClock.Start();
        lease.SetDeadline(job.Limits.CompileTime + CompileGrace, Interruptions.CompileTime(options));
        await lease.Process.SendAsync(Frame.Encode(FrameKind.Job, job));
        return (await ForwardOutputAsync(lease.Process.ReceiveAsync())).Decode(FrameKind.Compiled, Analysis.Read);
    }

    private async Task<RunEnding> RunAsync()
    {
        StartRunClock();
        var frame = await ForwardOutputAsync(lease.Process.ReceiveAsync());
        while (frame.Kind == FrameKind.Waiting && job.Mode == RunMode.Interactive)
        {
            frame = await ForwardOutputAsync(SupplyInputAsync());
        }

        return frame.Decode(FrameKind.Finished, RunEnding.Read);
    }

    /// <returns>The first frame that is not output.</returns>
    private async Task<Frame> ForwardOutputAsync(Task<Frame> first)
    {
        var frame = await first;
        while (frame is { Kind: FrameKind.Stdout or FrameKind.Stderr, Payload.Count: > 0 } && console is not null)
        {
            _outputBytes += frame.Payload.Count;
            if (_outputBytes > options.OutputBytes + ReportBytes)
            {
                throw new ProtocolException("more output than it may");
            }

            console.Write(frame.Kind == FrameKind.Stdout ? OutputStream.Stdout : OutputStream.Stderr, frame.Payload);
            frame = await lease.Process.ReceiveAsync();
        }

        return frame;
    }

    /// <returns>The frame after the input, which is awaited all along in order to notice the worker's death.</returns>
    private async Task<Frame> SupplyInputAsync()
    {
        using var abandon = new CancellationTokenSource();
        var next = lease.Process.ReceiveAsync();
        var input = console!.ReadAsync(abandon.Token);
        if (!input.IsCompleted)
        {
            _runClock.Stop();
            lease.SetDeadline(TimeSpan.FromSeconds(options.InputWaitSeconds), Interruptions.InputWait(options));
            scheduler.SetState(lease, LeaseState.WaitingForInput);
            if (await Task.WhenAny(next, input) == next)
            {
                await abandon.CancelAsync();
                throw new ProtocolException($"{(await next).Kind} while it should be waiting");
            }

            scheduler.SetState(lease, LeaseState.Background);
            StartRunClock();
        }

        await lease.Process.SendAsync(Frame.Encode(FrameKind.Input, (await input).Span));
        return await next;
    }

    private void StartRunClock()
    {
        lease.SetDeadline(TimeSpan.FromSeconds(options.RunSeconds) - _runClock.Elapsed, Interruptions.RunTime(options));
        _runClock.Start();
    }

    private Interruption? LimitReportedByWorker(RunEnding? ending) => (ending?.Status ?? _analysis?.Status) switch
    {
        Verdict.TimeLimit => ending is null ? Interruptions.CompileTime(options) : Interruptions.RunTime(options),
        Verdict.MemoryLimit => Interruptions.Memory(options),
        Verdict.OutputLimit => Interruptions.Output(options),
        _ => null,
    };

    private Outcome CutShort(Interruption reason)
    {
        // A run's limits have no place in the source. Otherwise there must be a diagnostic, as an editor shows nothing else.
        string? code = reason.Status switch
        {
            Verdict.InternalError => "internal-error",
            Verdict.TimeLimit when _analysis is null => "time-limit",
            Verdict.MemoryLimit when _analysis is null => "memory-limit",
            _ => null,
        };
        DiagnosticView[] diagnostics = code is null ? [] : [DiagnosticView.About(job.Program, Severity.Error, code, reason.Message)];
        return _analysis is null
            ? new(new(reason.Status, diagnostics, _compileClock.Elapsed), null, reason.Message)
            : new(_analysis, new(reason.Status, null, diagnostics, _runClock.Elapsed), reason.Message);
    }
}
