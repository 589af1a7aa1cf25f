using Toc.Core.Semantics;

namespace Toc.Core.Languages.TocLang.Binding.Original;

/// <summary>Every note on a file without errors. Each rule is an item of the reference's "Differences from the original".</summary>
internal static class OriginalNotes
{
    public static IEnumerable<Diagnostic> Of(CheckedFile file, bool isEntry)
    {
        var (expressions, statements, names) = (new ExpressionNotes(file), new StatementNotes(file), new NameNotes(file));
        return file.Nodes
            .SelectMany(node => new[] { expressions.About(node), statements.About(node), names.About(node) })
            .Concat(names.AboutDeclarations(isEntry))
            .OfType<Diagnostic>();
    }
}
