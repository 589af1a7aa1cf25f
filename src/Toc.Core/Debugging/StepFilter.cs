using Toc.Core.Debugging.Probes;

namespace Toc.Core.Debugging;

/// <summary>The steps that a move stops at: those with no more than so many calls in progress, and those on some lines.</summary>
internal sealed class StepFilter(int depth, HashSet<SourceLine> lines)
{
    private readonly int _depth = depth;
    private readonly HashSet<SourceLine> _lines = lines;

    public bool AcceptsAll => _depth == int.MaxValue;

    public static StepFilter UpToDepth(int depth) => new(depth, []);

    public static StepFilter OnLines(IEnumerable<SourceLine> lines) => new(0, [.. lines]);

    public bool Accepts(Stop stop) => stop.Depth <= _depth || _lines.Contains(stop.Line);

    public bool Accepts(Tracer at) => at.Depth <= _depth || (_lines.Count > 0 && IsOnLine(at.Site));

    /// <summary>Whether it accepts every step that another does.</summary>
    public bool Includes(StepFilter other) => AcceptsAll || (other._depth <= _depth && other._lines.IsSubsetOf(_lines));

    // A search asks this of millions of steps, so each site remembers its answer.
    private bool IsOnLine(StepSite site)
    {
        if (site.MarkedBy != this)
        {
            (site.MarkedBy, site.IsMarked) = (this, _lines.Contains(site.Line));
        }

        return site.IsMarked;
    }
}
