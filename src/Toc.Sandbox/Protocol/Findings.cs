using System.Text.Json.Serialization;
using Toc.Core.Debugging;
using Toc.Core.Diagnostics;
using Toc.Core.Tooling;

namespace Toc.Sandbox.Protocol;

/// <summary>How a request ended.</summary>
[JsonConverter(typeof(KebabCaseNames<Verdict>))]
internal enum Verdict
{
    Ok,
    CompileError,
    RuntimeError,
    TimeLimit,
    MemoryLimit,
    OutputLimit,
    InternalError,
    Stopped,
}

/// <summary>What compiling a program found.</summary>
internal sealed partial record Findings(Verdict Status, IReadOnlyList<DiagnosticView> Diagnostics, TimeSpan CompileTime) : IWireValue
{
    /// <summary>The job's questions, with their answers.</summary>
    public IReadOnlyList<Question> Answered { get; init; } = [];

    /// <summary>Compile-time code outgrew a shared worker's budget, and nothing else here counts.</summary>
    public bool NeedsPrivateWorker { get; init; }

    /// <summary>The answer to a <see cref="DebugOrder"/>, whose status and diagnostics are those of the whole run.</summary>
    public DebugReport? Report { get; init; }

    public UnfitField? Unfit { get; init; }

    /// <summary>Null if there was nothing to say, or the job was cut short.</summary>
    public T? Answer<T>()
        where T : class => Answered.OfType<Question<T>>().FirstOrDefault()?.Answer;
}
