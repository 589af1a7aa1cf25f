namespace Toc.Sandbox.Protocol;

internal sealed record ProgramFile(string Name, string Text) : IWireValue
{
    public static ProgramFile Read(WireReader reader) => new(reader.Text(), reader.Text());

    public void Write(WireWriter writer) => writer.Text(Name).Text(Text);
}

/// <summary>A program that has passed validation. The first file is the entry.</summary>
internal sealed record SourceProgram(string Language, IReadOnlyList<ProgramFile> Files, string Stdin, IReadOnlyList<string> Args)
    : IWireValue
{
    public static SourceProgram Read(WireReader reader) => new(reader.Text(), reader.List(ProgramFile.Read), reader.Text(), reader.Names());

    public void Write(WireWriter writer) => writer.Text(Language).List(Files).Text(Stdin).Names(Args);
}

/// <summary>What to send back beside the diagnostics.</summary>
[Flags]
internal enum Listings
{
    None = 0,
    Ast = 1,
    Ir = 2,
    Hints = 4,
}

internal enum QuestionKind
{
    Hover,
    Complete,
    SignatureHelp,
    Definition,
}

/// <summary>What an editor asks about a caret position.</summary>
internal sealed record Question(QuestionKind Kind, string File, int Offset) : IWireValue
{
    public static Question Read(WireReader reader) => new(reader.Choice<QuestionKind>(), reader.Text(), reader.Number());

    public void Write(WireWriter writer) => writer.Choice(Kind).Text(File).Number(Offset);
}

/// <summary>The limits that a worker applies itself. The host keeps the run's clock and checks the rest again.</summary>
/// <param name="SharedEvaluation">In a shared worker, the time that compile-time code may take; null in a private one.</param>
internal sealed record JobLimits(TimeSpan CompileTime, TimeSpan? SharedEvaluation, long MemoryBytes, int OutputBytes, int VirtualFileBytes)
    : IWireValue
{
    public static JobLimits Read(WireReader reader) =>
        new(reader.Duration(), reader.Flag() ? reader.Duration() : null, reader.Long(), reader.Number(), reader.Number());

    public void Write(WireWriter writer)
    {
        writer.Duration(CompileTime).Flag(SharedEvaluation.HasValue);
        if (SharedEvaluation is { } budget)
        {
            writer.Duration(budget);
        }

        writer.Long(MemoryBytes).Number(OutputBytes).Number(VirtualFileBytes);
    }
}

internal enum RunMode
{
    CompileOnly,

    /// <summary>Input ends with the program's prepared text.</summary>
    Batch,

    /// <summary>After the prepared text, the worker asks the host for input.</summary>
    Interactive,
}

internal sealed record Job(SourceProgram Program, JobLimits Limits, RunMode Mode, Listings Listings, Question? Question = null) : IWireValue
{
    /// <summary>The stages of the IR to send as text. With none named, all are.</summary>
    public IReadOnlyList<string> Stages { get; init; } = [];

    public static Job Read(WireReader reader) => new(
        SourceProgram.Read(reader),
        JobLimits.Read(reader),
        reader.Choice<RunMode>(),
        (Listings)reader.Number(),
        reader.Optional(Question.Read))
    { Stages = reader.Names() };

    public void Write(WireWriter writer) =>
        writer.Value(Program).Value(Limits).Choice(Mode).Choice(Listings).Optional(Question).Names(Stages);
}
