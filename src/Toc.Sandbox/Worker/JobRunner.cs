using System.Diagnostics;
using System.Runtime.InteropServices;
using Toc.Core;
using Toc.Core.Debugging;
using Toc.Core.Diagnostics;
using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Core.Text;
using Toc.Core.Tooling;
using Toc.Core.Tooling.Listings;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Worker;

/// <summary>Does one job with the core, and sends the replies.</summary>
internal sealed class JobRunner(Job job, WorkerConsole console)
{
    private const long SharedEvaluationBytes = 16 << 20;
    private const int SharedAttempts = 3;

    private static readonly KeptCompilations Kept = new();
    private static readonly KeptSession Session = new();

    private readonly long _started = Stopwatch.GetTimestamp();
    private readonly SourceFile[] _files = [.. job.Program.Files.Select(file => new SourceFile(file.Name, file.Text))];
    private readonly Profiler? _profiler =
        job.Mode != RunMode.CompileOnly && job.Questions.Any(question => question is ProfileListing) ? new() : null;

    private bool Runs => job.Mode != RunMode.CompileOnly;

    private CompileOptions Options => new()
    {
        ChecksLooseFiles = !Runs && job.Debug is null,
        Instrument = _profiler,
        Seed = job.Seed ?? Seed.Fresh(),
        Skip = job.Program.Skip,
        JitListingOf = OperatingSystem.IsLinux() && RuntimeInformation.ProcessArchitecture == Architecture.X64 ? JitListing.Of : null,
        Limits = new()
        {
            CompileTime = job.Limits.CompileTime,
            MemoryBytes = job.Limits.MemoryBytes,
            OutputBytes = job.Limits.OutputBytes,
            VirtualFileBytes = job.Limits.VirtualFileBytes,
            SharedEvaluation = job.Limits.SharedEvaluation is { } time ? new(time, SharedEvaluationBytes) : null,
        },
    };

    /// <summary>How the job ended, and what it had to say about that.</summary>
    public static (Verdict Status, IReadOnlyList<DiagnosticView> Diagnostics) Run(Job job, WorkerConsole console) =>
        job.Debug is null ? new JobRunner(job, console).Run() : new JobRunner(job, console).Debug();

    private (Verdict, IReadOnlyList<DiagnosticView>) Debug()
    {
        Kept.Clear();
        Findings findings;
        try
        {
            findings = Session.Answer(job, _files, Options) with { CompileTime = Stopwatch.GetElapsedTime(_started) };
        }
        catch (Exception exception)
        {
            Session.Clear();
            findings = Failure(exception);
        }

        findings = Send(findings);
        return (findings.Status, findings.Diagnostics);
    }

    private (Verdict, IReadOnlyList<DiagnosticView>) Run()
    {
        console.BeginCompiling(job);
        if (Runs)
        {
            // All of the memory is the program's.
            Kept.Clear();
            Session.Clear();
        }

        var earlier = Kept.Take(job);
        using var pause = new CollectionPause(earlier is null ? _files.Sum(file => file.Text.Length) : 0, job.Limits.IsShared);
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        var (compilation, findings) = Inquire(earlier?.Compilation);
        allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
        findings = Send(findings);
        if (job.Session is { } session)
        {
            // A limit may not be reached another time, and what it cut short is in no state to go on.
            bool isWhole = findings.Status is Verdict.Ok or Verdict.CompileError;
            Kept.Put(session, isWhole ? new(earlier?.Job ?? job, compilation, (earlier?.Bytes ?? 0) + allocated) : null);
        }

        if (!Runs || findings.Status != Verdict.Ok)
        {
            return (findings.Status, findings.Diagnostics);
        }

        pause.Dispose();
        var ending = Execute(compilation);
        console.Send(Frame.Encode(FrameKind.Finished, ending));
        return (ending.Status, ending.Diagnostics);
    }

    /// <summary>
    /// The core counts the shared budget by the wall clock. When it ran out only because this thread was kept waiting, trying again
    /// is far cheaper than a private worker, above all on a machine that is already short of time.
    /// </summary>
    private (Compilation, Findings) Inquire(Compilation? earlier)
    {
        for (int attempt = 1; ; attempt++)
        {
            var compilation = earlier ?? new(LanguageRegistry.Find(job.Program.Language)!, _files, console, Options);
            var findings = Describe(compilation);
            if (!findings.NeedsPrivateWorker || attempt == SharedAttempts || !WasKeptWaiting(job.Limits.SharedEvaluation))
            {
                return (compilation, findings);
            }
        }
    }

    /// <summary>The thread is as old as the job, so its time covers every attempt.</summary>
    private bool WasKeptWaiting(TimeSpan? budget) =>
        OperatingSystem.IsLinux() && Libc.ThreadTime() < budget && Stopwatch.GetElapsedTime(_started) > budget;

    private Findings Describe(Compilation compilation)
    {
        try
        {
            var least = Runs ? Depth.Code : job.Questions.Count == 0 ? Depth.Analysis : Depth.Source;
            var (result, answered, tooLarge) = Inquiry.Into(compilation, job.Questions, least);
            if (result.Status == Status.OverBudget)
            {
                return new(Verdict.Ok, [], TimeSpan.Zero) { NeedsPrivateWorker = true };
            }

            DiagnosticView[] diagnostics =
                [.. DiagnosticView.Of(result.Diagnostics, _files[0]), .. tooLarge.Select(one => TooLarge(one.Subject))];
            return new(Views.Of(result.Status), diagnostics, Stopwatch.GetElapsedTime(_started)) { Answered = answered };
        }
        catch (Exception exception)
        {
            return Failure(exception);
        }
    }

    private RunEnding Execute(Compilation compilation)
    {
        console.BeginRunning(job);
        using var reporter = _profiler is null ? null : new ProfileReporter(_profiler, console);
        long started = Stopwatch.GetTimestamp();
        var result = compilation.Run(job.Program.Args, reportsFailure: !job.OmitsReport);
        var runTime = Stopwatch.GetElapsedTime(started) - console.Waited;
        var diagnostics = DiagnosticView.Of(result.Diagnostics.Except(compilation.Build().Diagnostics), _files[0]);
        return new(Views.Of(result.Status), result.ExitCode, diagnostics, runTime);
    }

    /// <returns>What was sent in the end.</returns>
    private Findings Send(Findings findings)
    {
        byte[] frame;
        try
        {
            (findings, frame) = FitInFrame(findings);
        }
        catch (OutOfMemoryException exception)
        {
            (findings, frame) = FitInFrame(Failure(exception));
        }

        console.Send(frame);
        return findings;
    }

    /// <summary>Each answer fits by itself. This leaves out the costliest, with a word to the user, until all fit together.</summary>
    private (Findings, byte[]) FitInFrame(Findings findings)
    {
        var writer = new WireWriter().Value(findings);
        if (writer.FitsInFrame)
        {
            return (findings, Frame.Encode(FrameKind.Compiled, writer.Written.Span));
        }

        return FitInFrame(findings.Answered.MaxBy(question => question.Depth) is { } costliest
            ? findings with
            {
                Answered = [.. findings.Answered.Where(question => !ReferenceEquals(question, costliest))],
                Diagnostics = [.. findings.Diagnostics, TooLarge(costliest.Subject)],
            }
            : findings.Report is not null ? findings with { Report = null, Diagnostics = [.. findings.Diagnostics, TooLarge("step")] }
            : findings with { Diagnostics = [.. findings.Diagnostics.Take(findings.Diagnostics.Count / 4), TooLarge("full report")] });
    }

    private DiagnosticView TooLarge(string subject) =>
        DiagnosticView.About(_files[0].Name, Severity.Info, "too-large-to-show", $"The {subject} is too large to show.");

    /// <summary>A failure while describing a program costs that request, and not the worker.</summary>
    private Findings Failure(Exception exception)
    {
        var (status, code, message) = exception is OutOfMemoryException
            ? (Verdict.MemoryLimit, "memory-limit", "Compiling ran out of memory.")
            : (Verdict.InternalError, "internal-error", $"The compiler failed, which is our bug: {exception.Message}");
        return new(status, [DiagnosticView.About(_files[0].Name, Severity.Error, code, message)], Stopwatch.GetElapsedTime(_started));
    }
}
