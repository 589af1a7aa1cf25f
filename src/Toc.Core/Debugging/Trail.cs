namespace Toc.Core.Debugging;

/// <summary>A stretch of the run, with every step in it that a filter accepts.</summary>
/// <param name="Stops">In the order of the run.</param>
internal sealed record Trail(StepFilter Filter, long First, long Last, List<Stop> Stops)
{
    /// <summary>Whether a move can go at least one step along it without missing a stop.</summary>
    public bool Leads(StepFilter move, long from, bool back) =>
        Filter.Includes(move) && (back ? First < from && from <= Last + 1 : First - 1 <= from && from < Last);

    /// <summary>Null if the move goes on past the trail's end.</summary>
    public Stop? Follow(StepFilter move, long from, bool back) => back
        ? Stops.FindLast(stop => stop.Step < from && move.Accepts(stop))
        : Stops.Find(stop => stop.Step > from && move.Accepts(stop));
}
