namespace Toc.Core.Semantics;

/// <summary>A declaration that belongs in a file's outline.</summary>
/// <param name="Whole">All of the declaration, with any body.</param>
internal sealed record Heading(string Label, SymbolKind Kind, Span Name, Span Whole)
{
    public IEnumerable<Heading> Members { get; init; } = [];
}
