using Toc.Core.Semantics;
using Toc.Core.Tooling.Questions;

namespace Toc.Web.Cli.Lsp;

/// <summary>The requests that answer with places.</summary>
internal sealed class Navigation(Workspace workspace)
{
    public Task<Location?> DefinitionAsync(PositionParams request, CancellationToken cancellation) => workspace.AskAsync(
        request.TextDocument,
        subject => new Definition(subject.At(request.Position)),
        (subject, range) => subject.Program.LocationOf(range),
        cancellation);

    public Task<Location[]?> ReferencesAsync(ReferenceParams request, CancellationToken cancellation) => workspace.AskAsync(
        request.TextDocument,
        subject => new References(subject.At(request.Position)),
        (subject, found) => found.Where(one => request.Context.IncludeDeclaration || !one.IsDeclaration)
            .Select(one => subject.Program.LocationOf(RangeOf(one))).ToArray(),
        cancellation);

    public Task<Highlight[]?> HighlightsAsync(PositionParams request, CancellationToken cancellation) => workspace.AskAsync(
        request.TextDocument,
        subject => new References(subject.At(request.Position)),
        (subject, found) => found.Where(one => one.File == subject.File)
            .Select(one => new Highlight(subject.Program.ExtentOf(RangeOf(one)))).ToArray(),
        cancellation);

    public Task<List<DocumentSymbol>?> OutlineAsync(DocumentParams request, CancellationToken cancellation) => workspace.AskAsync(
        request.TextDocument, subject => new Outline(subject.File), (subject, items) => Nest(items, subject.Program), cancellation);

    private static TextRange RangeOf(Reference reference) => new(reference.File, reference.Start, reference.End);

    private static List<DocumentSymbol> Nest(IReadOnlyList<OutlineItem> items, PlacedProgram program)
    {
        List<DocumentSymbol> all = [], roots = [];
        foreach (var item in items)
        {
            all.Add(new(item.Name, KindOf(item.Kind), program.ExtentOf(item.Range), program.ExtentOf(item.NameRange), []));
            (item.Parent is int parent ? all[parent].Children : roots).Add(all[^1]);
        }

        return roots;
    }

    /// <summary>The protocol's <c>SymbolKind</c>.</summary>
    private static int KindOf(SymbolKind kind) => kind switch
    {
        SymbolKind.Namespace => 3,
        SymbolKind.Type => 5,
        SymbolKind.Method => 6,
        SymbolKind.Field => 8,
        SymbolKind.Function => 12,
        SymbolKind.Constant => 14,
        SymbolKind.EnumMember => 22,
        _ => 13,
    };
}
