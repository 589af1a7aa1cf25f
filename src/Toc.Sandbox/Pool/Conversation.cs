using Toc.Core.Diagnostics;
using Toc.Core.Tooling.Listings;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Pool;

/// <summary>
/// The host's side of one job. It keeps the clocks and believes nothing that the worker says. Whatever cuts a job short does so by
/// killing the worker, so there is one way out: read what is left in the pipe, and then look at the lease for the reason.
/// </summary>
internal sealed class Conversation(
    Job job, Lease lease, Scheduler scheduler, SandboxOptions options, IRunConsole? console, CancellationToken stop)
{
    /// <summary>A run-time error's report follows the program's own output, even if that reached the limit.</summary>
    private const int ReportBytes = 64 << 10;

    /// <summary>The compiler notices its own time limit and can name a line; killing it is only for when it does not.</summary>
    private static readonly TimeSpan CompileGrace = TimeSpan.FromSeconds(2);

    private static readonly TimeSpan UnwindingTime = TimeSpan.FromSeconds(1);

    private TimeSpan _ranBefore;
    private TimeSpan? _runningSince;
    private Findings? _findings;
    private long _outputBytes;
    private CancellationTokenRegistration _killOnStop;
    private bool _isAccepted;
    private bool _isAbandoned;

    /// <summary>What the worker did wrong, in words that are safe to log.</summary>
    public string? Fault { get; private set; }

    private TimeSpan RunTime => _ranBefore + (lease.Age - _runningSince ?? TimeSpan.Zero);

    /// <returns>Null if the worker had died while it was idle, so that nothing of the job has been done.</returns>
    public async Task<Outcome?> HoldAsync()
    {
        KillOnStop();
        try
        {
            _findings = await CompileAsync();
            var ending = job.Mode != RunMode.CompileOnly && _findings.Status == Verdict.Ok ? await RunAsync() : null;
            return _isAbandoned ? CutShort(Interruptions.Stopped) : new(_findings, ending, LimitReportedByWorker(ending)?.Message);
        }
        catch (IOException) when (!_isAccepted && lease.Interruption is null)
        {
            return null;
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
        finally
        {
            await _killOnStop.DisposeAsync();
        }
    }

    private async Task<Findings> CompileAsync()
    {
        lease.SetDeadline(
            job.Limits.CompileTime + CompileGrace + (job.Debug?.TimeForAllRuns ?? TimeSpan.Zero),
            job.Debug is null ? Interruptions.CompileTime(options) : Interruptions.RunTime(options));
        await lease.Process.SendAsync(Frame.Encode(FrameKind.Job, job));
        (await lease.Process.ReceiveAsync()).Expect(FrameKind.Accepted);
        _isAccepted = true;
        return (await ForwardOutputAsync(lease.Process.ReceiveAsync())).Decode(FrameKind.Compiled, Findings.Read);
    }

    private async Task<RunEnding> RunAsync()
    {
        StartRunClock();
        var frame = await ForwardOutputAsync(ReceiveAsync());
        while (frame.Kind == FrameKind.Waiting && job.Mode == RunMode.Interactive && !_isAbandoned)
        {
            frame = await ForwardOutputAsync(SupplyInputAsync());
        }

        return frame.Decode(FrameKind.Finished, RunEnding.Read);
    }

    /// <returns>The next frame that is not a profile.</returns>
    private async Task<Frame> ReceiveAsync()
    {
        var frame = await lease.Process.ReceiveAsync();
        while (frame.Kind == FrameKind.Profile && _findings is not null)
        {
            var profile = new ProfileListing { Answer = frame.Decode(FrameKind.Profile, ProfileUpdate.Read).Counts };
            _findings = _findings with { Answered = [.. _findings.Answered.Select(one => one is ProfileListing ? profile : one)] };
            frame = await lease.Process.ReceiveAsync();
        }

        return frame;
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
            frame = await ReceiveAsync();
        }

        return frame;
    }

    /// <returns>The frame after the answer, which is awaited all along in order to notice the worker's death.</returns>
    private async Task<Frame> SupplyInputAsync()
    {
        using var giveUp = new CancellationTokenSource();
        var next = ReceiveAsync();
        var input = console!.ReadAsync(giveUp.Token);
        if (!input.IsCompleted)
        {
            await WaitForUserAsync(Task.WhenAny(next, input));
            await giveUp.CancelAsync();
        }

        if (next.IsCompleted)
        {
            throw new ProtocolException($"{(await next).Kind} while it should be waiting");
        }

        await lease.Process.SendAsync(_isAbandoned ? Frame.Encode(FrameKind.Abandon) : Frame.Encode(FrameKind.Input, (await input).Span));
        return await next;
    }

    /// <summary>
    /// A program that is stopped while it waits can be unwound, which saves the worker. Run-as-you-type does that at every keystroke.
    /// </summary>
    private async Task WaitForUserAsync(Task news)
    {
        await _killOnStop.DisposeAsync();
        (_ranBefore, _runningSince) = (RunTime, null);
        lease.SetDeadline(TimeSpan.FromSeconds(options.InputWaitSeconds), Interruptions.InputWait(options));
        scheduler.SetState(lease, LeaseState.WaitingForInput);

        await news.WaitAsync(stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        scheduler.SetState(lease, LeaseState.Background);
        _isAbandoned = stop.IsCancellationRequested;
        if (_isAbandoned)
        {
            lease.SetDeadline(UnwindingTime, Interruptions.Stopped);
        }
        else
        {
            KillOnStop();
            StartRunClock();
        }
    }

    private void KillOnStop() => _killOnStop = stop.Register(() => lease.Interrupt(Interruptions.Stopped));

    private void StartRunClock()
    {
        lease.SetDeadline(TimeSpan.FromSeconds(options.RunSeconds) - _ranBefore, Interruptions.RunTime(options));
        _runningSince = lease.Age;
    }

    private Interruption? LimitReportedByWorker(RunEnding? ending) => (ending?.Status ?? _findings?.Status) switch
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
            Verdict.TimeLimit when _findings is null => "time-limit",
            Verdict.MemoryLimit when _findings is null => "memory-limit",
            _ => null,
        };
        DiagnosticView[] diagnostics =
            code is null ? [] : [DiagnosticView.About(job.Program.Files[0].Name, Severity.Error, code, reason.Message)];
        return _findings is null
            ? new(new(reason.Status, diagnostics, lease.Age), null, reason.Message)
            : new(_findings, new(reason.Status, null, diagnostics, RunTime), reason.Message);
    }
}
