using System.Text.Json.Serialization;
using Toc.Core.Diagnostics;

namespace Toc.Sandbox.Protocol;

// The records named "View" have the shape of the public API, which serialises them as they are.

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
internal sealed record Analysis(Verdict Status, IReadOnlyList<DiagnosticView> Diagnostics, TimeSpan CompileTime) : IWireValue
{
    public IReadOnlyList<AstNodeView>? Ast { get; init; }

    public IReadOnlyList<StageView>? Ir { get; init; }

    public IReadOnlyList<HintView>? Hints { get; init; }

    /// <summary>The answer to the job's question, if it had one.</summary>
    public Answer? Answer { get; init; }

    /// <summary>Compile-time code outgrew a shared worker's budget, and nothing else here counts.</summary>
    public bool NeedsPrivateWorker { get; init; }

    public static Analysis Read(WireReader reader) => new(reader.Choice<Verdict>(), reader.List(DiagnosticView.Read), reader.Duration())
    {
        Ast = reader.OptionalList(AstNodeView.Read),
        Ir = reader.OptionalList(StageView.Read),
        Hints = reader.OptionalList(HintView.Read),
        Answer = reader.Optional(Answer.Read),
        NeedsPrivateWorker = reader.Flag(),
    };

    public void Write(WireWriter writer) => writer.Choice(Status).List(Diagnostics).Duration(CompileTime)
        .OptionalList(Ast).OptionalList(Ir).OptionalList(Hints).Optional(Answer).Flag(NeedsPrivateWorker);
}

/// <summary>Lines and columns are 1-based, and columns count UTF-16 units.</summary>
internal sealed record DiagnosticView(
    [property: JsonConverter(typeof(CamelCaseNames<Severity>))] Severity Severity,
    string Code,
    string Message,
    string File,
    int Line,
    int Column,
    int EndLine,
    int EndColumn,
    IReadOnlyList<RelatedView> Related) : IWireValue
{
    /// <summary>For something that concerns the whole program; it stands at the start of the entry file.</summary>
    public static DiagnosticView About(SourceProgram program, Severity severity, string code, string message) =>
        new(severity, code, message, program.Files[0].Name, 1, 1, 1, 1, []);

    public static DiagnosticView Read(WireReader reader) => new(
        reader.Choice<Severity>(), reader.Name(), reader.Name(),
        reader.Name(), reader.Number(), reader.Number(), reader.Number(), reader.Number(),
        reader.List(RelatedView.Read));

    public void Write(WireWriter writer) => writer.Choice(Severity).Name(Code).Name(Message)
        .Name(File).Number(Line).Number(Column).Number(EndLine).Number(EndColumn)
        .List(Related);
}

internal sealed record RelatedView(string Message, string File, int Line, int Column, int EndLine, int EndColumn) : IWireValue
{
    public static RelatedView Read(WireReader reader) =>
        new(reader.Name(), reader.Name(), reader.Number(), reader.Number(), reader.Number(), reader.Number());

    public void Write(WireWriter writer) => writer.Name(Message).Name(File).Number(Line).Number(Column).Number(EndLine).Number(EndColumn);
}
