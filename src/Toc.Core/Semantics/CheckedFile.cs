using Toc.Core.Syntax;

namespace Toc.Core.Semantics;

/// <summary>A file's nodes with the types and symbols that binding gave them, so that a check need be no part of a binder.</summary>
internal sealed class CheckedFile(SyntaxTree tree, SemanticRecords records)
{
    private Dictionary<int, IDescribable>? _symbols;

    public SyntaxNode Root => tree.Root;

    /// <summary>In source order, each before its parts.</summary>
    public List<SyntaxNode> Nodes => field ??= Root.Descendants();

    /// <summary>One of the language's types; something else if the node has had several, and null if it has none.</summary>
    public object? TypeOf(SyntaxNode node) => records.Types.GetValueOrDefault(node);

    public IDescribable? SymbolAt(Span name)
    {
        if (_symbols is null)
        {
            _symbols = [];
            for (int i = 0; i < records.References.Count; i++)
            {
                if (records.References[i] is var (span, symbol) && span.File == tree.File)
                {
                    _symbols.TryAdd(span.Start, symbol);
                }
            }
        }

        return _symbols.GetValueOrDefault(name.Start);
    }
}
