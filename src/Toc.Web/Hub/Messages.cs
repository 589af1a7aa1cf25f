using System.Text.Json.Serialization;
using Toc.Core.Debugging;
using Toc.Core.Diagnostics;
using Toc.Sandbox.Pool;
using Toc.Sandbox.Protocol;
using Toc.Web.Api;

namespace Toc.Web.Hub;

/// <param name="MayPostpone">
/// The client would rather have diagnostics soon than wait for the AST and IR, and will ask for them again.
/// </param>
internal sealed record AnalyzeMessage(
    long Revision, ProgramRequest? Program, IReadOnlyList<string?>? Emit, IReadOnlyList<string?>? Stages, bool MayPostpone)
{
    public IReadOnlyList<string?>? Skip { get; init; }
}

internal sealed record ProgramMessage(long Revision, ProgramRequest? Program);

internal record CaretMessage(long Revision, ProgramRequest? Program, string? File, int Offset);

internal sealed record RenameMessage(long Revision, ProgramRequest? Program, string? File, int Offset, string? Name)
    : CaretMessage(Revision, Program, File, Offset);

/// <param name="OmitReport">The client shows a run-time error from its diagnostic, and wants only the program's words in stderr.</param>
internal sealed record RunMessage(long Revision, ProgramRequest? Program, bool Interactive, bool OmitReport)
{
    public IReadOnlyList<string?>? Emit { get; init; }

    public long? Seed { get; init; }

    public IReadOnlyList<string?>? Skip { get; init; }
}

internal sealed record InputMessage(long Revision, string? Text, bool Eof);

internal sealed record RevisionMessage(long Revision);

internal sealed record AnalysisReply(long Revision, Verdict Status, IReadOnlyList<DiagnosticView> Diagnostics, Timings Timings) : Listings
{
    /// <summary>The AST and IR were left out because the server is behind.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Postponed { get; init; }

    public static AnalysisReply Of(long revision, Outcome outcome) =>
        new(revision, outcome.Status, outcome.Diagnostics, Timings.Of(outcome)) { Findings = outcome.Findings };
}

internal sealed record FormatReply(long Revision, IReadOnlyList<ProgramFile> Files, IReadOnlyList<DiagnosticView> Diagnostics);

internal sealed record HelpReply<T>(long Revision, T? Result);

internal abstract record InspectionEvent(long Revision, string Kind);

internal sealed record FindingsEvent(long Revision, Verdict Status, IReadOnlyList<DiagnosticView> Diagnostics, Timings Timings)
    : InspectionEvent(Revision, "findings");

/// <summary>A piece of an <see cref="AnalysisReply"/>, as <see cref="Packing"/> leaves it.</summary>
/// <param name="Last">It completes one.</param>
/// <param name="Waits">Nothing follows until the client calls More.</param>
internal sealed record PieceEvent(long Revision, ReadOnlyMemory<byte> Bytes, bool Last, bool Waits) : InspectionEvent(Revision, "piece");

internal abstract record RunEvent(long Revision, string Kind);

internal sealed record WaitingEvent(long Revision) : RunEvent(Revision, "waiting");

internal sealed record OutputEvent(long Revision, IReadOnlyList<OutputChunk> Chunks) : RunEvent(Revision, "output");

internal sealed record OutputChunk(OutputStream Stream, string Text);

internal sealed record DoneEvent(
    long Revision,
    Verdict Status,
    int? ExitCode,
    IReadOnlyList<DiagnosticView> Diagnostics,
    Timings Timings,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] long? Seed,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Message) : RunEvent(Revision, "done")
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<LineCount>? Profile { get; init; }
}
