namespace Toc.Core.Debugging;

internal enum Move
{
    Into,
    Over,
    Out,
    Continue,
    Change,
    Output,
    Constant,
}

/// <param name="Offset">In UTF-16 units.</param>
internal sealed record SourceOffset(string File, int Offset);

/// <summary>Where to go in a run, and what to show there. Its fields are those of the API, which describes them.</summary>
/// <param name="Step">Where the move starts.</param>
/// <param name="Move">Null to stay there.</param>
internal sealed record DebugQuery(long Step, Move? Move = null, bool Back = false)
{
    public const long LastStep = -1;

    public IReadOnlyList<SourceLine> Breakpoints { get; init; } = [];

    public string? Watch { get; init; }

    public IReadOnlyList<string> Expand { get; init; } = [];

    /// <summary>Of a character in standard output.</summary>
    public int Offset { get; init; }

    /// <summary>A place in a constant's declaration.</summary>
    public SourceOffset? At { get; init; }

    /// <summary>How much of standard output the client has already.</summary>
    public int StdoutFrom { get; init; }

    public int StderrFrom { get; init; }

    /// <summary>A step or a path to expand that does not fit this run is mended or dropped, and not refused.</summary>
    public bool IsLenient { get; init; }
}

/// <summary>A query does not fit the run, which only running could show.</summary>
/// <param name="complaint">What follows the field's name in a sentence.</param>
internal sealed class UnfitQueryException(string field, string complaint) : Exception(complaint)
{
    public string Field { get; } = field;
}
