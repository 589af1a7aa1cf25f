using Toc.Core.Ir.Passes;

namespace Toc.Core.Tooling.Listings;

/// <summary>The user's functions at one point of the pipeline, as text.</summary>
/// <param name="Changed">The names of the functions that this stage changed.</param>
/// <param name="Functions">The same functions in every stage, or null if this one was not asked for.</param>
internal sealed record IrStage(string Pass, string Description, IReadOnlyList<string> Changed, IReadOnlyList<IrFunction>? Functions)
{
    /// <summary>Its pass was left out, so it shows what the stage before it does.</summary>
    public bool Skipped { get; init; }

    /// <summary>In the order of the source. Null if the stage was not asked for.</summary>
    public IReadOnlyList<IrRemark>? Remarks { get; init; }
}

/// <summary>What a pass did at a place in the source, or declined to do, and why.</summary>
/// <param name="Function">The listed function that it was working on, which for inlined code is the caller.</param>
internal sealed record IrRemark(string Text, bool Done, string Function, string File, int Start, int End);

internal sealed record IrFunction(string Name, IReadOnlyList<IrBlock> Blocks);

internal sealed record IrBlock(string Label, IReadOnlyList<string> Successors, IReadOnlyList<IrLine> Lines);

/// <summary>A line of IR or IL. Generated code has no place in the source.</summary>
/// <param name="Op">A key of <see cref="InstructionGuide"/>, or null for a line that is not an instruction.</param>
internal sealed record IrLine(string Text, string? Op, string? File, int? Start, int? End)
{
    public static IrLine At(string text, string? op, Span span) =>
        span.IsInUserCode ? new(text, op, span.File!.Name, span.Start, span.End) : new(text, op, null, null, null);
}

/// <summary>The user's functions as lowered, after each pass, and as .NET IL. There is no answer if there are errors.</summary>
internal sealed record IrListing : Question<IReadOnlyList<IrStage>>
{
    public static IReadOnlyList<string> StageNames { get; } = [.. StageRecorder.NamesOf(Pass.All)];

    /// <summary>The stages whose text is wanted, out of <see cref="StageNames"/>; null for all.</summary>
    public IReadOnlyList<string>? Stages { get; init; }

    /// <summary>
    /// Brings what the listing of an earlier text found, which saves time and changes no answer, and takes back the same of this one.
    /// Null if no later listing will want that.
    /// </summary>
    public IReadOnlyList<Precedent>? Precedents { get; init; }

    public override Depth Depth => Depth.Code;

    public override string Subject => "IR";

    public override IReadOnlyList<IrStage>? Ask(Compilation compilation) => AnsweredFor(compilation, []).Answer;

    public override IrListing AnsweredFor(Compilation compilation, List<Diagnostic> remarks)
    {
        var recorder = new StageRecorder(compilation.Passes, Stages, Precedents);
        return compilation.Observe(recorder).Status == Status.Ok
            ? this with { Answer = recorder.Stages(), Precedents = recorder.Precedents }
            : this;
    }
}
