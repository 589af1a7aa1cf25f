using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Worker;

/// <summary>Takes each language through what a first visitor will ask of it, so that none of them waits for the JIT.</summary>
internal static class WarmUp
{
    private static readonly JobLimits Generous = new(TimeSpan.FromMinutes(1), null, 16 << 20, 1 << 20, 1 << 20);

    public static void Run(IEnumerable<ILanguage> languages) => ProgramThread.Run(() =>
    {
        using var console = new WorkerConsole(new Nobody());
        foreach (var language in languages)
        {
            Rehearse(language, console);
        }

        return true;
    });

    private static void Rehearse(ILanguage language, WorkerConsole console)
    {
        string name = "main" + language.Extension;
        string text = language.WarmUpProgram;
        var program = new SourceProgram(language.Name, [new(name, text)], "", []);
        var everything = Listings.Ast | Listings.Ir | Listings.Hints;
        var (status, diagnostics) = Do(new(program, Generous, RunMode.Batch, everything), console);
        if (status != Verdict.Ok)
        {
            string? cause = diagnostics.Count > 0 ? diagnostics[^1].Message : null;
            throw new UnfitToServeException($"its {language.Name} warm-up ended in {status}. {cause}");
        }

        // Most of what an editor sends is unfinished.
        var unfinished = program with { Files = [new(name, text[..(text.Length / 2)])] };
        Do(new(unfinished, Generous, RunMode.CompileOnly, Listings.None, new(QuestionKind.Complete, name, text.Length / 2)), console);
    }

    private static (Verdict, IReadOnlyList<DiagnosticView>) Do(Job job, WorkerConsole console) =>
        JobRunner.Run(Job.Read(new(new WireWriter().Value(job).Written.ToArray())), console);

    private sealed class Nobody : IHostLink
    {
        public void Send(ReadOnlySpan<byte> frames)
        {
        }

        public Frame Receive() => new(FrameKind.Input, []);
    }
}
