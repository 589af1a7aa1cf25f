using System.Text.Json.Serialization;
using Toc.Core.Runtime;
using Toc.Core.Tooling;

namespace Toc.Sandbox.Protocol;

internal sealed record ProgramFile(string Name, string Text);

/// <summary>A program that has passed validation. The first file is the entry.</summary>
internal sealed record SourceProgram(string Language, IReadOnlyList<ProgramFile> Files, string Stdin, IReadOnlyList<string> Args)
{
    /// <summary>The passes to leave out. They are a request's choice, and are never stored or shared with the program.</summary>
    [JsonIgnore]
    public IReadOnlyList<string> Skip { get; init; } = [];

    /// <summary>Whether it has the same source, input and arguments as another.</summary>
    public bool HasSameRunAs(SourceProgram other) =>
        (Language, Stdin) == (other.Language, other.Stdin) && Files.SequenceEqual(other.Files) && Args.SequenceEqual(other.Args);
}

/// <summary>The limits that a worker applies itself. The host keeps the run's clock and checks the rest again.</summary>
/// <param name="SharedEvaluation">In a shared worker, the time that compile-time code may take; null in a private one.</param>
internal sealed record JobLimits(TimeSpan CompileTime, TimeSpan? SharedEvaluation, long MemoryBytes, int OutputBytes, int VirtualFileBytes)
{
    public bool IsShared => SharedEvaluation is not null;
}

internal enum RunMode
{
    CompileOnly,

    /// <summary>Input ends with the program's prepared text.</summary>
    Batch,

    /// <summary>After the prepared text, the worker asks the host for input.</summary>
    Interactive,
}

/// <param name="Questions">What to send back beside the diagnostics.</param>
internal sealed partial record Job(SourceProgram Program, JobLimits Limits, RunMode Mode, IReadOnlyList<Question> Questions) : IWireValue
{
    /// <summary>Whose analysis this is, if the worker may keep it for them. The number says nothing else about them.</summary>
    public long? Session { get; init; }

    /// <summary>Leaves a run-time error's report out of standard error.</summary>
    public bool OmitsReport { get; init; }

    /// <summary>The pool gives one to every run that has none.</summary>
    public Seed? Seed { get; init; }

    public DebugOrder? Debug { get; init; }
}
