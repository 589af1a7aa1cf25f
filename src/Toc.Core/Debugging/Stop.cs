using Toc.Core.Inspection;

namespace Toc.Core.Debugging;

/// <summary>A step that has been looked at. It holds nothing of the replay that came to it.</summary>
/// <param name="Unknown">The paths to expand that lead nowhere here.</param>
internal sealed record Stop(StepView View, int Depth, SourceLine Line, Written Written, IReadOnlyList<string> Unknown)
{
    /// <summary>Endless recursion has hundreds of thousands.</summary>
    public const int MostFrames = 64;

    public long Step => View.Step;

    /// <summary>How many values it shows, as a measure of its size.</summary>
    public int Weight =>
        View.Frames.Sum(frame => 1 + frame.Variables.Count) + View.Globals.Count + View.Objects.Sum(one => one.Fields.Count);

    public static Stop At(Tracer at, IReadOnlyList<string> expand)
    {
        var calls = at.Calls(MostFrames);
        var scene = at.Inspector.Describe(calls, expand);
        var view = new StepView(
            at.Step,
            at.Run.IsCompileTime ? Phase.Compile : Phase.Run,
            [.. calls.Select((call, i) => Describe(call, scene.Frames[i]))],
            calls.Count < MostFrames ? 0 : at.Depth - MostFrames,
            scene.Globals,
            scene.Objects);
        return new(view, at.Depth, at.Site.Line, at.Written, scene.Unknown);
    }

    private static FrameView Describe(PausedCall call, IReadOnlyList<Variable> variables)
    {
        var (site, span) = (call.Site, call.Step.Span);
        return new(call.Id, Brief.Shorten(site.Function.Name), site.Line.File, site.Line.Line, span.Start, span.End, variables);
    }
}
