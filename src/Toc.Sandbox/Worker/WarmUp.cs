using Toc.Core.Diagnostics;
using Toc.Core.Languages;
using Toc.Core.Runtime;
using Toc.Core.Tooling;
using Toc.Core.Tooling.Listings;
using Toc.Core.Tooling.Questions;
using Toc.Sandbox.Protocol;

namespace Toc.Sandbox.Worker;

/// <summary>
/// Takes a worker through what will first be asked of it, so that nobody waits for the runtime to load and compile our code. That is
/// nine tenths of what a worker costs to start, so one for a single client rehearses only what that client is all but sure to need.
/// </summary>
internal static class WarmUp
{
    private static readonly JobLimits Generous = new(TimeSpan.FromMinutes(1), null, 16 << 20, 1 << 20, 1 << 20);

    public static void Run(Preparation preparation) => ProgramThread.Run(() =>
    {
        if (preparation.IsAhead && OperatingSystem.IsLinux())
        {
            Libc.LowerThreadPriority();
        }

        using var console = new WorkerConsole(new Nobody());
        if (LanguageRegistry.Find(preparation.Language) is { } expected)
        {
            RehearseRun(expected, expected.SimpleProgram, [], console);
            return true;
        }

        foreach (var language in LanguageRegistry.All)
        {
            Question[] listings = [new AstListing(), new IrListing { Precedents = [] }, new HintListing(), new NoteListing()];
            RehearseRun(language, language.WarmUpProgram, listings, console);
            RehearseTyping(language, console);
        }

        return true;
    });

    private static void RehearseRun(ILanguage language, string text, Question[] listings, WorkerConsole console)
    {
        var (status, diagnostics) = Do(new(Program(language, text), Generous, RunMode.Batch, listings), console);
        if (status != Verdict.Ok)
        {
            string? cause = diagnostics.Count > 0 ? diagnostics[^1].Message : null;
            throw new UnfitToServeException($"its {language.Name} warm-up ended in {status}. {cause}");
        }
    }

    /// <summary>Most of what an editor sends is unfinished.</summary>
    private static void RehearseTyping(ILanguage language, WorkerConsole console)
    {
        int half = language.WarmUpProgram.Length / 2;
        var program = Program(language, language.WarmUpProgram[..half]);
        Do(new(program, Generous, RunMode.CompileOnly, [new Complete(new(program.Files[0].Name, half))]), console);
    }

    private static SourceProgram Program(ILanguage language, string text) =>
        new(language.Name, [new("main" + language.Extension, text)], "", []);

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
