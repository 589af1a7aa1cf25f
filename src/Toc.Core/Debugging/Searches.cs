using Toc.Core.Inspection;
using Toc.Core.Runtime;
using Toc.Core.Syntax;

namespace Toc.Core.Debugging;

/// <summary>The moves that ask which step did something. Each gives its number, or null if there is none.</summary>
internal static class Searches
{
    /// <summary>The next step that writes what a path names at the start; or, going back, the last that did.</summary>
    public static long? Writer(this Replayer replayer, string path, long start, bool back)
    {
        var watch = replayer.Visit(start, at => at.Inspector.Watch(at.Calls(Stop.MostFrames), path))
            ?? throw new UnfitQueryException("watch", "is not the path of a value at that step");
        var phase = replayer.Census.PhaseOf(start);
        long last = back ? start : replayer.Census.LastStepOf(phase);
        Watcher watcher = null!;
        long? running = null, found = null;

        // A write is seen afterwards, and belongs to the step whose statement has run since the last look.
        void Look(Tracer at, long runsNext, long nextStep, bool leaves = false)
        {
            if (watcher.Changed(at.Innermost, leaves))
            {
                // One that began before the start, as `x = f()` does for a start in f, can only be shown once it is done.
                found = back ? running : found ?? (running > start ? running : running < start && nextStep > start ? nextStep : null);
            }

            running = runsNext;
        }

        replayer.Replay(new(replayer.Census.FirstStepOf(phase), last, at =>
        {
            Look(at, at.Step, at.Step);
            return back || found is null;
        })
        {
            Begins = at => watcher = watch.In(at.Inspector),
            Leaves = at => Look(at, at.CallingStep, at.Steps, leaves: true),
            Advances = at => Look(at, at.Steps, at.Steps),
        });
        return found;
    }

    /// <summary>The step whose statement printed a character of standard output.</summary>
    public static long? Printer(this Replayer replayer, int offset)
    {
        var stdout = replayer.Census.Stdout;
        if (offset >= stdout.Text.Length)
        {
            return null;
        }

        int wanted = stdout.ByteAt(offset);
        long step = 0;
        bool IsBefore(Tracer at, Channel channel, ReadOnlySpan<byte> bytes)
        {
            step = at.Step;
            return at.Written.Stdout <= wanted;
        }

        var start = wanted < replayer.Census.WrittenWhileCompiling.Stdout ? Phase.Compile : Phase.Run;
        replayer.Replay(Errand.Blind(IsBefore), start);
        return Math.Clamp(step, 0, replayer.Census.LastStep);
    }

    /// <summary>The first step of computing the constant that is declared at a place.</summary>
    public static long? Evaluation(this Replayer replayer, SourceOffset place)
    {
        var tree = replayer.Census.Trees.FirstOrDefault(tree => tree.File.Name == place.File);
        if (replayer.Census.Totals.CompileSteps == 0 || tree is null || DeclarationAt(tree.Root, tree.File, place.Offset) is not { } span)
        {
            return null;
        }

        long? found = null;
        replayer.Replay(new(0, replayer.Census.LastStepOf(Phase.Compile), at =>
        {
            var (file, start, _) = at.Site.Step.Span;
            found = at.Depth == 1 && span.Touches(file!, start) ? at.Step : null;
            return found is null;
        }));
        return found;
    }

    private static Span? DeclarationAt(SyntaxNode root, SourceFile file, int offset)
    {
        Span? innermost = null;
        for (var node = root; node is not null; node = node.Children.FirstOrDefault(child => child?.Span.Touches(file, offset) == true))
        {
            innermost = node.Kind == "Declaration" ? node.Span : innermost;
        }

        return innermost;
    }
}
