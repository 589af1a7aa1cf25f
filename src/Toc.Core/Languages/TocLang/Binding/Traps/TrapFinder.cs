using Toc.Core.Binding;
using Toc.Core.Languages.TocLang.Syntax;
using Toc.Core.Semantics;

namespace Toc.Core.Languages.TocLang.Binding.Traps;

/// <summary>Warns of code that is legal, but almost surely means something else to someone who knows C.</summary>
internal sealed class TrapFinder(CheckedFile file, DiagnosticBag diagnostics)
{
    public void Check(bool lacksMain)
    {
        foreach (var node in file.Nodes)
        {
            if (node is ForSyntax { Header: { Names: [var counter, ..], Value: RangeSyntax range } } loop)
            {
                CheckRange(range, counter, loop.Body);
            }
        }

        if (lacksMain)
        {
            CheckMain(((FileSyntax)file.Root).Statements);
        }
    }

    /// <summary>A guard in the body could make the last round safe, so only its plain statements count.</summary>
    private void CheckRange(RangeSyntax range, NameSyntax counter, BlockSyntax body)
    {
        if (range is { IncludesTo: true, Step: null, To: MemberSyntax { Name.Text: "len", Target: var items } }
            && body.Statements.TakeWhile(statement => statement is not IfSyntax).SelectMany(statement => statement.Descendants())
                .OfType<IndexSyntax>().Any(item => item.Index.Span.Text == counter.Text && item.Target.Span.Text == items.Span.Text))
        {
            diagnostics.RangeIncludesLength(range, items);
        }
    }

    private void CheckMain(IReadOnlyList<StatementSyntax> statements)
    {
        foreach (var declaration in statements.OfType<DeclarationSyntax>())
        {
            if (declaration is { Names: [var name], Value: FunctionSyntax function }
                && MisspeltMain.Is(name.Text, function.Parameters.Count > 0)
                && !file.Nodes.Exists(node => node is NameSyntax use && use != name && use.Text == name.Text))
            {
                diagnostics.MainNeverRuns(name.Span, statements.Any(statement => statement is not (DeclarationSyntax or IncludeSyntax)));
                return;
            }
        }
    }
}
