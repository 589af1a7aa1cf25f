using Toc.Core.Text;

namespace Toc.Core.Tooling;

/// <summary>The user's functions at one point of the pipeline, as text.</summary>
/// <param name="Functions">The same functions in every stage. One that a pass left alone is the same object as in the stage before.</param>
internal sealed record IrStage(string Pass, string Description, IReadOnlyList<FunctionListing> Functions);

internal sealed record FunctionListing(string Name, IReadOnlyList<BlockListing> Blocks);

internal sealed record BlockListing(string Label, IReadOnlyList<string> Successors, IReadOnlyList<LineListing> Lines);

/// <param name="Op">A key of <see cref="InstructionGuide"/>, or null for a line that is not an instruction.</param>
/// <param name="Span">Nowhere, for generated code.</param>
internal readonly record struct LineListing(string Text, string? Op, Span Span);
