using Toc.Core;
using Toc.Core.Debugging;
using Toc.Core.Diagnostics;
using Toc.Core.Languages;
using Toc.Core.Text;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Worker;

/// <summary>Answers debugging jobs, and keeps the last one's session for the next. Only a private worker gets any.</summary>
internal sealed class KeptSession
{
    private Job? _job;
    private DebugSession? _session;

    public Findings Answer(Job job, SourceFile[] files, CompileOptions options)
    {
        var order = job.Debug!;
        if (_session is null || !IsOfSameRun(_job!, job))
        {
            Clear();
            (_job, _session) = (job, new(new(LanguageRegistry.Find(job.Program.Language)!, files, options)
            {
                Stdin = job.Program.Stdin,
                Arguments = job.Program.Args,
                IsInteractive = order.IsInteractive,
                MostSteps = order.MostSteps,
                RunTime = order.RunTime,
            }));
        }

        try
        {
            var report = _session.Answer(order.Query);
            var findings = FindingsOf(_session, files[0]);
            return findings with { Status = report.Totals.WantsInput ? Verdict.Stopped : findings.Status, Report = report };
        }
        catch (UnfitQueryException unfit)
        {
            return FindingsOf(_session, files[0]) with { Unfit = new(unfit.Field, unfit.Message) };
        }
    }

    public void Clear()
    {
        _session?.Dispose();
        (_job, _session) = (null, null);
    }

    private static Findings FindingsOf(DebugSession session, SourceFile entry) =>
        new(Views.Of(session.Result.Status), DiagnosticView.Of(session.Result.Diagnostics, entry), default);

    private static bool IsOfSameRun(Job earlier, Job later) =>
        earlier.Program.HasSameRunAs(later.Program) && earlier.Seed == later.Seed && earlier.Limits == later.Limits
        && earlier.Debug! with { Query = later.Debug!.Query } == later.Debug;
}
