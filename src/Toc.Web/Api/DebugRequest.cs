namespace Toc.Web.Api;

/// <summary>A move through a program's run, as a client sends it.</summary>
internal record DebugRequest : ProgramRequest
{
    public long? Seed { get; init; }

    public long? Step { get; init; }

    public string? Move { get; init; }

    public bool? Back { get; init; }

    public IReadOnlyList<LineRequest?>? Breakpoints { get; init; }

    public string? Watch { get; init; }

    public IReadOnlyList<string?>? Expand { get; init; }

    public int? Offset { get; init; }

    public OffsetRequest? At { get; init; }

    public bool? Interactive { get; init; }

    public int? StdoutFrom { get; init; }

    public int? StderrFrom { get; init; }

    public bool? Lenient { get; init; }
}

internal sealed record LineRequest(string? File, int Line);

internal sealed record OffsetRequest(string? File, int Offset);
