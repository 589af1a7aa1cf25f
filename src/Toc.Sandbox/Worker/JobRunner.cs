using System.Diagnostics;
using Toc.Core;
using Toc.Core.Diagnostics;
using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Core.Text;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Worker;

/// <summary>Does one job with the core, and sends the replies.</summary>
internal sealed class JobRunner(Job job, WorkerConsole console)
{
    private const long SharedEvaluationBytes = 16 << 20;
    private const int SharedAttempts = 3;

    private readonly long _started = Stopwatch.GetTimestamp();
    private readonly SourceFile[] _files = [.. job.Program.Files.Select(file => new SourceFile(file.Name, file.Text))];

    private CompileOptions Options => new()
    {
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
        new JobRunner(job, console).Run();

    private (Verdict, IReadOnlyList<DiagnosticView>) Run()
    {
        console.BeginCompiling(job);
        using var pause = new CollectionPause(_files.Sum(file => file.Text.Length));
        using var compilation = Analyze();
        var analysis = SendAnalysis(compilation);
        if (job.Mode == RunMode.CompileOnly || analysis.Status != Verdict.Ok)
        {
            return (analysis.Status, analysis.Diagnostics);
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
    private Compilation Analyze()
    {
        for (int attempt = 1; ; attempt++)
        {
            var compilation = Compilation.Analyze(LanguageRegistry.Find(job.Program.Language)!, _files, console, Options);
            if (compilation.Status != Status.OverBudget || attempt == SharedAttempts || !WasKeptWaiting(job.Limits.SharedEvaluation))
            {
                return compilation;
            }

            compilation.Dispose();
        }
    }

    /// <summary>The thread is as old as the job, so its time covers every attempt.</summary>
    private bool WasKeptWaiting(TimeSpan? budget) =>
        OperatingSystem.IsLinux() && Libc.ThreadTime() < budget && Stopwatch.GetElapsedTime(_started) > budget;

    private Analysis SendAnalysis(Compilation compilation)
    {
        Analysis analysis;
        byte[] frame;
        try
        {
            (analysis, frame) = FitInFrame(Describe(compilation));
        }
        catch (Exception exception)
        {
            (analysis, frame) = FitInFrame(Failure(exception));
        }

        console.Send(frame);
        return analysis;
    }

    private Analysis Describe(Compilation compilation)
    {
        if (compilation.Status == Status.OverBudget)
        {
            return new(Verdict.Ok, [], TimeSpan.Zero) { NeedsPrivateWorker = true };
        }

        // The order matters: listing the IR and preparing to run can each add diagnostics and change the status.
        var ast = job.Listings.HasFlag(Listings.Ast) ? Views.Of(compilation.Ast()) : null;
        var hints = job.Listings.HasFlag(Listings.Hints) ? Views.Of(compilation.Help.Hints()) : null;
        var answer = job.Question is { } question ? Views.Answer(compilation.Help, question, _files) : null;
        var stages = job.Listings.HasFlag(Listings.Ir) ? compilation.Ir(job.Stages.Count > 0 ? job.Stages : null) : null;
        var ir = stages is null ? null : Views.Of(stages);
        if (job.Mode != RunMode.CompileOnly)
        {
            compilation.Prepare();
        }

        return new(Views.Of(compilation.Status), Views.Of(compilation.Diagnostics, _files[0]), Stopwatch.GetElapsedTime(_started))
        {
            Ast = ast,
            Ir = ir,
            Hints = hints,
            Answer = answer,
        };
    }

    private RunEnding Execute(Compilation compilation)
    {
        var reported = compilation.Diagnostics;
        console.BeginRunning(job);
        long started = Stopwatch.GetTimestamp();
        int? exitCode = compilation.Run(job.Program.Args);
        var runTime = Stopwatch.GetElapsedTime(started) - console.Waited;
        return new(Views.Of(compilation.Status), exitCode, Views.Of(compilation.Diagnostics.Except(reported), _files[0]), runTime);
    }

    /// <summary>A failure while describing a program costs that request, and not the worker.</summary>
    private Analysis Failure(Exception exception)
    {
        var (status, code, message) = exception is OutOfMemoryException
            ? (Verdict.MemoryLimit, "memory-limit", "Compiling ran out of memory.")
            : (Verdict.InternalError, "internal-error", $"The compiler failed, which is our bug: {exception.Message}");
        return new(status, [DiagnosticView.About(job.Program, Severity.Error, code, message)], Stopwatch.GetElapsedTime(_started));
    }

    /// <summary>Leaves out listings, the largest kind first and with a word to the user, until the host would accept the reply.</summary>
    private (Analysis, byte[]) FitInFrame(Analysis analysis)
    {
        var writer = new WireWriter().Value(analysis);
        if (writer.FitsInFrame)
        {
            return (analysis, Frame.Encode(FrameKind.Compiled, writer.Written.Span));
        }

        var firstFew = analysis.Diagnostics.Take(analysis.Diagnostics.Count / 4);
        var (smaller, omitted) = analysis switch
        {
            { Ir: not null } => (analysis with { Ir = null }, "IR"),
            { Ast: not null } => (analysis with { Ast = null }, "AST"),
            { Hints: not null } => (analysis with { Hints = null }, "list of hints"),
            _ => (analysis with { Answer = null, Diagnostics = [.. firstFew] }, "full report"),
        };
        var note = DiagnosticView.About(job.Program, Severity.Info, "too-large-to-show", $"The {omitted} is too large to show.");
        return FitInFrame(smaller with { Diagnostics = [.. smaller.Diagnostics, note] });
    }
}
