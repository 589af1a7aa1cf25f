using Toc.Core.Semantics;

namespace Toc.Core.Tooling.Listings;

/// <summary>Where a program that compiles here would be refused by its language's original compiler, or do something else.</summary>
internal sealed record NoteListing : Question<IReadOnlyList<DiagnosticView>>
{
    private const int MostNotes = 200;

    public override string Subject => "list of notes";

    public override IReadOnlyList<DiagnosticView> Ask(Compilation compilation)
    {
        var analysis = compilation.Analysis;
        var entry = analysis.Files[0];
        var notes = analysis.Status != Status.Ok
            ? []
            : analysis.Trees.SelectMany(tree => compilation.Language.NotesOnOriginal(analysis.Model.Of(tree), tree.File == entry));
        return DiagnosticView.Of(notes.Take(MostNotes).InOrderOf(analysis.Files), entry);
    }
}
