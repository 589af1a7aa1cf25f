using Toc.Core.Text;

namespace Toc.Core.Tooling;

/// <summary>The user's functions at one point of the pipeline, as text.</summary>
/// <param name="Changed">The names of the functions that this stage changed.</param>
/// <param name="Functions">The same functions in every stage, or null if this one was not asked for.</param>
internal sealed record IrStage(string Pass, string Description, IReadOnlyList<string> Changed, IReadOnlyList<FunctionListing>? Functions);

internal sealed record FunctionListing(string Name, IReadOnlyList<BlockListing> Blocks);

internal sealed record BlockListing(string Label, IReadOnlyList<string> Successors, IReadOnlyList<LineListing> Lines);

/// <param name="Op">A key of <see cref="InstructionGuide"/>, or null for a line that is not an instruction.</param>
/// <param name="Span">Nowhere, for generated code.</param>
internal readonly record struct LineListing(string Text, string? Op, Span Span);
