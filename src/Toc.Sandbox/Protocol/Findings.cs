using System.Text.Json.Serialization;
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

    /// <summary>Null if there was nothing to say, or the job was cut short.</summary>
    public T? Answer<T>()
        where T : class => Answered.OfType<Question<T>>().FirstOrDefault()?.Answer;
}

/// <summary>A diagnostic as the API shows it. Lines and columns are 1-based, and columns count UTF-16 units.</summary>
internal sealed record DiagnosticView(
    Severity Severity,
    string Code,
    string Message,
    string File,
    int Line,
    int Column,
    int EndLine,
    int EndColumn,
    IReadOnlyList<RelatedView> Related)
{
    /// <summary>For something that concerns the whole program; it stands at the start of the entry file.</summary>
    public static DiagnosticView About(SourceProgram program, Severity severity, string code, string message) =>
        new(severity, code, message, program.Files[0].Name, 1, 1, 1, 1, []);
}

internal sealed record RelatedView(string Message, string File, int Line, int Column, int EndLine, int EndColumn);
